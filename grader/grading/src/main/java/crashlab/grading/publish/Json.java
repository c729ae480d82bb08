package crashlab.grading.publish;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import crashlab.gradebook.Points;
import crashlab.grading.bundled.BundledFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** Writes one JSON object, with a line break after it. */
final class Json {
    /** What goes between the braces. */
    interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private Json() {}

    static byte[] pretty(Fields fields) {
        // The default indenter ends lines as the system does, and a file must be the same wherever it was made.
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        return write(json -> json.setPrettyPrinter(new DefaultPrettyPrinter().withObjectIndenter(indenter)), fields);
    }

    static byte[] oneLine(Fields fields) {
        return write(json -> {}, fields);
    }

    static void points(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Points.text(value));
    }

    static void version(JsonGenerator json) throws IOException {
        json.writeStringField("crashlabVersion", BundledFiles.version());
    }

    private static byte[] write(Consumer<JsonGenerator> layout, Fields fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
            layout.accept(json);
            json.writeStartObject();
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
