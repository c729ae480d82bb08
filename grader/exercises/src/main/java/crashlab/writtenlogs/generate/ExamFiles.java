package crashlab.writtenlogs.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.document.Document;
import crashlab.replay.text.AtomicFile;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.exercise.Exercise;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.explain.Explanations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The files of one run of {@code generate}. They are collected first, so that a refusal leaves nothing behind. */
public final class ExamFiles {
    /** The longest log that gets a question sheet and a key. */
    public static final int MAX_RECORDS_ON_A_SHEET = 40;

    private final Map<String, String> files = new LinkedHashMap<>();
    private final Document allQuestions = new Document();
    private final Document allKeys = new Document();

    /** Adds a log and its JSON answer. */
    public void addLog(String fileName, String text, Explained answer) {
        files.put(fileName + ".log", text);
        files.put(fileName + ".json", new Explanations(List.of(answer)).json());
    }

    /** Adds a question sheet and its key, in separate folders. */
    public void addSheets(ExamRoster.Recipient to, Exercise exercise) {
        addSheet("questions/" + to.fileName(), exercise.sheet("Crash recovery: " + to.label()), allQuestions);
        addSheet("keys/" + to.fileName(), exercise.key("Answer key: " + to.label()), allKeys);
    }

    public void addPracticePage(ExamRoster.Recipient to, Explained answer) {
        files.put("practice/" + to.fileName() + ".html", answer.practicePage("Crash recovery: " + to.label()));
    }

    private void addSheet(String path, Document sheet, Document all) {
        files.put(path + ".md", sheet.markdown());
        files.put(path + ".tex", sheet.latex());
        all.append(sheet);
    }

    /** Writes them all, unless that would replace a file that has other content. */
    public void writeTo(Path folder) {
        if (!allQuestions.isEmpty()) {
            // Not beside the logs, where LaTeX would add .log files of its own.
            files.put("print/questions.tex", allQuestions.latex());
            files.put("print/keys.tex", allKeys.latex());
        }
        for (Path each : List.of(
                folder,
                folder.resolve("questions"),
                folder.resolve("keys"),
                folder.resolve("print"),
                folder.resolve("practice"))) {
            if (Files.exists(each) && !Files.isDirectory(each)) {
                throw new InputException(each + " is a file, but a folder is needed there");
            }
        }
        files.forEach((name, text) -> requireNothingLost(folder.resolve(name), text.getBytes(UTF_8)));
        files.forEach((name, text) -> AtomicFile.write(folder.resolve(name), text.getBytes(UTF_8)));
    }

    private static void requireNothingLost(Path file, byte[] content) {
        try {
            if (Files.exists(file)
                    && !(Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content))) {
                throw new InputException(
                        file + " is there already, with other content; remove it, or choose another --out");
            }
        } catch (IOException e) {
            throw new InputException(file + " is there already, and cannot be read: " + e, e);
        }
    }
}
