package crashlab.engine.file;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.LogDevice;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.LogCodec;
import crashlab.engine.log.LogRecord.Update;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/** Works the devices at random, and remembers what their interfaces promise of a crash. */
final class Promises {
    static final int PAGE_SIZE = 700;
    private static final int PAGES = 4;

    private final List<byte[]> frames = new ArrayList<>();
    private int syncedFrames;
    /** The last synced value first, then each one written since. */
    private final List<Lsn> masters = new ArrayList<>(List.of(Lsn.NONE));

    private final Map<PageId, List<PageImage>> pages = new TreeMap<>();
    private final Set<TxnId> ids = new HashSet<>();

    Promises() {
        for (int page = 0; page < PAGES; page++) {
            pages.put(new PageId(page), new ArrayList<>(List.of(PageImage.blank(PAGE_SIZE))));
        }
    }

    void step(DatabaseFolder folder, Random random) {
        switch (random.nextInt(10)) {
            case 0, 1 -> {
                Bytes image = randomBytes(1 + random.nextInt(400), random);
                frames.add(LogCodec.encode(new Update(new TxnId(1), Lsn.NONE, new PageId(1), 0, image, image)));
                folder.log().append(frames.get(frames.size() - 1));
            }
            case 2 -> {
                folder.log().sync();
                syncedFrames = frames.size();
            }
            case 3, 4, 5 -> {
                PageId page = new PageId(random.nextInt(PAGES));
                PageImage image = new PageImage(new Lsn(random.nextInt(1000)), randomBytes(PAGE_SIZE, random));
                pages.get(page).add(image);
                folder.data().write(page, image);
                assertThat(folder.data().read(page)).isEqualTo(image);
            }
            case 6 -> {
                folder.data().sync();
                pages.values().forEach(Promises::keepLast);
            }
            case 7 -> writeMaster(folder);
            case 8 -> {
                folder.master().sync();
                keepLast(masters);
            }
            default ->
                assertThat(ids.add(folder.newTxnId())).as("the id is new").isTrue();
        }
    }

    /** Checks a folder that was just opened. Recovery takes what it finds as durable, so that is promised next. */
    void check(DatabaseFolder folder) {
        long offset = 0;
        int whole = 0;
        while (whole < frames.size() && holds(folder.log(), offset, frames.get(whole))) {
            offset += frames.get(whole++).length;
        }
        assertThat(whole).as("whole records").isGreaterThanOrEqualTo(syncedFrames);
        long torn = folder.log().size() - offset;
        if (torn >= LogCodec.HEADER_BYTES) {
            assertThat(torn)
                    .as("nothing follows a torn frame")
                    .isLessThanOrEqualTo(LogCodec.frameLength(folder.log().read(offset, LogCodec.HEADER_BYTES)));
        }
        frames.subList(whole, frames.size()).clear();
        syncedFrames = whole;
        settle(masters, LogCodec.decodeMaster(folder.master().read()));
        pages.forEach((page, versions) -> settle(versions, folder.data().read(page)));
        folder.log().truncate(offset);
    }

    private void writeMaster(DatabaseFolder folder) {
        if (syncedFrames > 0) {
            Lsn last = new Lsn(frames.subList(0, syncedFrames - 1).stream()
                    .mapToLong(frame -> frame.length)
                    .sum());
            masters.add(last);
            folder.master().write(LogCodec.encodeMaster(last));
        }
    }

    private static boolean holds(LogDevice log, long offset, byte[] frame) {
        return offset + frame.length <= log.size() && Arrays.equals(log.read(offset, frame.length), frame);
    }

    private static <T> void settle(List<T> versions, T found) {
        assertThat(versions).contains(found);
        versions.add(found);
        keepLast(versions);
    }

    private static void keepLast(List<?> versions) {
        versions.subList(0, versions.size() - 1).clear();
    }

    private static Bytes randomBytes(int length, Random random) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        return Bytes.of(bytes);
    }
}
