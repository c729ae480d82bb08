package crashlab.engine.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.ClassicRecord.Change;
import crashlab.engine.log.ClassicRecord.SlotChange;
import crashlab.engine.records.Operation.Add;
import crashlab.engine.records.Operation.Delete;
import crashlab.engine.records.Operation.Insert;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecordFileTest {
    private static final TxnId T1 = new TxnId(1);

    private final Map<PageId, Bytes> pages = new HashMap<>();
    private final RecordFile file =
            new RecordFile((page, offset, length) -> content(page).slice(offset, length));

    @Test
    void aRecordGoesToTheFirstPageWithRoomInUnsignedOrder() {
        IntStream.of(200, 9, 5, 1).forEach(value -> run(new Insert(record(value))));
        assertThat(file.records()).hasToString("[5, 9, 200, 1]");

        run(new Delete(record(9)));
        run(new Insert(record(2)));
        assertThat(file.records()).hasToString("[2, 5, 200, 1]");
    }

    @Test
    void aPlanListsItsUpdatesInOrderAndMakesNone() {
        IntStream.of(1, 2, 3).forEach(value -> run(new Insert(record(value))));

        assertThat(file.plan(T1, new Insert(record(4))))
                .hasToString("[UPDATE T1 P1000 @1 0 1, UPDATE T1 P1002 insert 4 slot=0, UPDATE T1 P1000 @0 3 4]");
        assertThat(file.plan(T1, new Delete(record(2))))
                .hasToString("[UPDATE T1 P1001 delete 2 slot=1, UPDATE T1 P1000 @0 3 2]");
        assertThat(file.count()).isEqualTo(3);
    }

    @Test
    void anAdditionIsOneUpdateOfItsCounter() {
        Add add = new Add(new PageId(1), 2, record(5));
        run(add);

        assertThat(file.plan(T1, add)).hasToString("[UPDATE T1 P1 @2 5 10]");
    }

    @Test
    void theFileHoldsItsMostRecordsAndGivesThemAllBack() {
        List<Bytes> all = IntStream.range(0, RecordFile.MAX_RECORDS)
                .mapToObj(RecordFileTest::record)
                .toList();
        all.forEach(record -> run(new Insert(record)));
        assertThat(file.count()).isEqualTo(RecordFile.MAX_RECORDS);
        assertThat(file.records()).isEqualTo(all);

        all.forEach(record -> run(new Delete(record)));
        assertThat(file.count()).isZero();
        assertThat(file.records()).isEmpty();
    }

    @Test
    void anAbsentRecordCannotBeDeleted() {
        assertThatThrownBy(() -> file.plan(T1, new Delete(record(7)))).hasMessageContaining("has no record 7");
    }

    @Test
    void theFileOwnsThePagesFromItsHeaderOn() {
        assertThat(Stream.of(999, 1000, 1001).map(PageId::new).map(RecordFile::owns))
                .containsExactly(false, true, true);
    }

    private void run(Operation operation) {
        for (ClassicRecord.OfPage update : file.plan(T1, operation)) {
            Bytes page = content(update.page());
            pages.put(
                    update.page(),
                    update instanceof Change change
                            ? page.with(change.offset(), change.after())
                            : page.with(0, ((SlotChange) update).edit().appliedTo(page)));
        }
    }

    private Bytes content(PageId page) {
        return pages.getOrDefault(page, Bytes.zeros(SlottedPage.SIZE));
    }

    private static Bytes record(int value) {
        return Bytes.of((byte) value);
    }
}
