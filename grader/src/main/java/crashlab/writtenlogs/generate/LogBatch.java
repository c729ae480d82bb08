package crashlab.writtenlogs.generate;

import crashlab.replay.text.InputException;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.WrittenLog;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One run of {@code generate}: finds a log for each recipient, and answers it from the text that is saved. */
public final class LogBatch {
    /** The most records that one run generates, over all of its logs. */
    public static final int MAX_RECORDS = 50_000;

    private final LogSource<?> source;
    private final LogRequest request;
    private final long seed;
    private final LogReader reader;

    public LogBatch(LogSource<?> source, LogRequest request, long seed, LogReader reader) {
        this.source = source;
        this.request = request;
        this.seed = seed;
        this.reader = reader;
    }

    /** Returns each file's name with its log's features. With {@code alike}, those are the same for all. */
    public Map<String, Set<String>> write(List<ExamRoster.Recipient> recipients, boolean alike, Path folder) {
        int records = request.size().records();
        if ((long) recipients.size() * records > MAX_RECORDS) {
            throw new InputException(recipients.size() + " logs of " + records + " records are over the limit of "
                    + MAX_RECORDS + " records for one run");
        }
        LogSearch search = new LogSearch(source, request, seed);
        ExamFiles files = new ExamFiles();
        Map<String, Set<String>> made = new LinkedHashMap<>();
        for (ExamRoster.Recipient to : recipients) {
            LogSource.Candidate candidate = alike ? search.nextAlike(to.fileName()) : search.next(to.fileName());
            String text = "# Made by crashlab generate with seed " + seed + ".\n# Features: "
                    + String.join(", ", candidate.features()) + "\nformat 1\n" + LogPrinter.print(candidate.log());
            WrittenLog log = reader.parse(text, null);
            Explained answer = source.answer(to.fileName() + ".log", log);
            files.addLog(to.fileName(), text, answer);
            if (hasSheets()) {
                files.addSheets(to, source.questions(log), answer);
            }
            made.put(answer.name(), candidate.features());
        }
        files.writeTo(folder);
        return made;
    }

    public boolean hasSheets() {
        return request.size().records() <= ExamFiles.MAX_RECORDS_ON_A_SHEET;
    }
}
