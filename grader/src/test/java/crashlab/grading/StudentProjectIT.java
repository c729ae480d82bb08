package crashlab.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.grading.bundled.BundledFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The skeleton as a student has it: copied out of the checkout, and built with plain Maven. */
class StudentProjectIT {
    @TempDir
    Path project;

    @Test
    void itBuildsAloneFailsHelpfullyAndPassesOnceTheSolutionIsDroppedIn() throws Exception {
        copy("skeleton/");
        Path redo = project.resolve(Submission.FOLDER + "AriesRedo.java");
        Files.writeString(
                redo,
                Files.readString(redo)
                        .replace("public void redo() {", "public void redo(){ java.util.List raw=null; int UNUSED;"));
        assertThat(maven(1, "-pl", "aries", "-am"))
                .contains("Not implemented yet: AriesLogManager.append", "Work on 1.01");

        copy("solution/");
        assertThat(maven(0)).contains("Tests passed: log 5/5");

        Files.writeString(redo, Submission.redoStartingWith("new Thread();").text("Redo"));
        assertThat(maven(1, "-pl", "aries", "-am", "-Dtest=ReplayTest"))
                .contains(Submission.redoLine() + " uses java.lang.Thread");
    }

    private void copy(String folder) throws IOException {
        for (Map.Entry<String, byte[]> file : BundledFiles.filesUnder(folder).entrySet()) {
            Path target = project.resolve(file.getKey().substring(folder.length()));
            Files.createDirectories(target.getParent());
            Files.write(target, file.getValue());
        }
    }

    private String maven(int exitCode, String... arguments) throws Exception {
        List<String> command =
                new ArrayList<>(List.of(File.separatorChar == '/' ? "mvn" : "mvn.cmd", "-B", "-q", "test"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(project.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("MAVEN_PROJECTBASEDIR", "MAVEN_CMD_LINE_ARGS"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exitCode);
        return output;
    }
}
