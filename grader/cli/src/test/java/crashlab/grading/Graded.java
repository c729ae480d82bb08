package crashlab.grading;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** What one {@code crashlab grade} printed and wrote. */
public record Graded(int exitCode, String out, String err, byte[] file, JsonNode json) {
    public static Graded of(Object path, Path scratch, String... options) throws IOException {
        Path results = Files.createTempFile(scratch, "results", ".json");
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(
                        Stream.of("grade", path.toString(), "--results", results.toString()), Stream.of(options))
                .toArray(String[]::new);
        int exitCode = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
        byte[] file = Files.readAllBytes(results);
        return new Graded(exitCode, out.toString(), err.toString(), file, new ObjectMapper().readTree(file));
    }

    public static Graded of(Submission submission, Path scratch, String... options) throws IOException {
        return of(submission.writeTo(Files.createTempDirectory(scratch, "submission")), scratch, options);
    }

    public List<JsonNode> rows() {
        return StreamSupport.stream(json.path("tests").spliterator(), false).toList();
    }

    public List<JsonNode> rows(String section) {
        return rows().stream()
                .filter(row -> row.get("tags").get(0).asText().equals(section))
                .toList();
    }

    /** Each row's number, name, maximum and visibility: what no submission may change. */
    public List<String> layout() {
        return rows().stream()
                .map(row -> row.get("number") + " " + row.get("name") + " " + row.get("max_score") + " "
                        + row.get("visibility"))
                .toList();
    }

    public double score(String section) {
        return rows(section).stream()
                .mapToDouble(row -> row.get("score").asDouble())
                .sum();
    }

    public boolean hasFullMarksIn(String section) {
        return !rows(section).isEmpty()
                && rows(section).stream().allMatch(row -> row.get("score").equals(row.get("max_score")));
    }

    public String notes() {
        return json.get("output").asText();
    }

    public String feedback(String section) {
        return rows(section).stream().map(row -> row.get("output").asText()).collect(joining("\n"));
    }
}
