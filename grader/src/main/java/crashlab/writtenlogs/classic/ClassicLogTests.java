package crashlab.writtenlogs.classic;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogEntry;
import crashlab.methods.classic.ClassicMethod;
import crashlab.methods.logical.Logical;
import crashlab.replay.devices.DiskImage;
import crashlab.replay.scenario.Expected;
import crashlab.replay.scenario.Given;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Turns a written classic log into tests of the restart. */
public final class ClassicLogTests {
    private ClassicLogTests() {}

    /** One test, or one for each pass where the restart has two parts. */
    public static List<Scenario> of(WrittenLog written) {
        ClassicLog log = new ClassicLog(written);
        ItemPages pages = new ItemPages(log, Cells.narrow(log.values()));
        DiskImage disk = pages.disk(new DiskValues(log)::hardest);
        SortedMap<PageId, PageImage> images = new TreeMap<>(disk.pages());
        images.replaceAll((page, image) ->
                new PageImage(Lsn.NONE, Bytes.zeros(Setup.DEFAULT_PAGE_SIZE).with(0, image.data())));
        List<LogEntry> entries = pages.entries().stream()
                .filter(entry -> log.method.logsAbort() || !(entry.record() instanceof ClassicRecord.Aborted))
                .toList();
        Given given = new Given(entries, Lsn.NONE, images, Tables.EMPTY);
        List<String> tests =
                log.method.hasOperations() ? List.of(Logical.REDO, Logical.UNDO) : List.of(ClassicMethod.RESTART);
        return tests.stream()
                .map(test -> new Scenario(
                        Setup.of(written.algorithm().method(), test),
                        given,
                        List.of(new Step.Restart()),
                        Expected.NOTHING))
                .toList();
    }
}
