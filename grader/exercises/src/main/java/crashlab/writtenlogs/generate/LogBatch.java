package crashlab.writtenlogs.generate;

import crashlab.replay.text.InputException;
import crashlab.writtenlogs.exercise.PracticePage;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.family.FeatureTable;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One run of {@code generate}: finds a log for each recipient, and answers it from the text that is saved. */
public record LogBatch(LogSource<?> source, LogRequest request, long seed, LogReader reader) {
    /** The most records that one run generates, over all of its logs. */
    public static final int MAX_RECORDS = 50_000;

    /** How the sheets look. {@code points} has one number for each question, or none for the usual ones. */
    public record Sheets(String notation, List<Integer> points, boolean practice) {}

    /** A log that was written. */
    public record Made(String file, Set<String> features, boolean hasCommittedWork) {}

    /** With {@code alike}, all logs have the same features. */
    public List<Made> write(List<ExamRoster.Recipient> recipients, boolean alike, Sheets sheets, Path folder) {
        int records = request.size().records();
        if ((long) recipients.size() * records > MAX_RECORDS) {
            throw new InputException(recipients.size() + " logs of " + records + " records are over the limit of "
                    + MAX_RECORDS + " records for one run");
        } else if (sheets.practice() && records > PracticePage.MAX_RECORDS) {
            throw new InputException("--practice takes logs of up to " + PracticePage.MAX_RECORDS + " records");
        }
        LogSearch search = new LogSearch(source, request, seed);
        ExamFiles files = new ExamFiles();
        List<Made> made = new ArrayList<>();
        for (ExamRoster.Recipient to : recipients) {
            LogSource.Candidate candidate = alike ? search.nextAlike(to.fileName()) : search.next(to.fileName());
            String text = "# Made by crashlab generate with seed " + seed + ".\n# Features: "
                    + String.join(", ", candidate.features()) + "\nformat 1\n" + LogPrinter.print(candidate.log());
            WrittenLog log = reader.parse(text, null);
            Explained answer = source.answer(to.fileName() + ".log", log, sheets.notation());
            files.addLog(to.fileName(), text, answer);
            if (hasSheets()) {
                files.addSheets(to, answer.explanation().exercise().worth(sheets.points()));
            }
            if (sheets.practice()) {
                files.addPracticePage(to, answer);
            }
            made.add(new Made(answer.name(), candidate.features(), FeatureTable.hasCommittedWork(log)));
        }
        files.writeTo(folder);
        return made;
    }

    public boolean hasSheets() {
        return request.size().records() <= ExamFiles.MAX_RECORDS_ON_A_SHEET;
    }
}
