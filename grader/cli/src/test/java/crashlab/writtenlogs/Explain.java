package crashlab.writtenlogs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.Cli;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Explains a text as the command does. */
final class Explain {
    private Explain() {}

    static JsonNode of(Path folder, String text, String... flags) {
        try {
            return new ObjectMapper().readTree(run(folder, text, flags).success());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Cli run(Path folder, String text, String... flags) {
        try {
            Path file = Files.writeString(folder.resolve("pasted.log"), text);
            return Cli.run(Stream.concat(Stream.of("explain", file, "--format=json"), Stream.of(flags))
                    .toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
