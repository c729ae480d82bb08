package crashlab.writtenlogs.notation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The spellings of each record type, as {@link Token#key} gives them. */
final class Keywords {
    private static final Map<String, RecordType> TYPES = new HashMap<>();
    private static final Map<String, RecordType> LETTERS = Map.of(
            "s",
            RecordType.START,
            "b",
            RecordType.START,
            "c",
            RecordType.COMMIT,
            "a",
            RecordType.ABORT,
            "e",
            RecordType.END,
            "u",
            RecordType.UPDATE,
            "w",
            RecordType.UPDATE);

    static {
        spell(RecordType.START, "start starts started begin begins bot starttransaction begintransaction");
        spell(RecordType.UPDATE, "update updates upd write writes writeitem setval setint setstring");
        spell(RecordType.CLR, "clr compensation compensate");
        spell(RecordType.COMMIT, "commit commits committed");
        spell(RecordType.ABORT, "abort aborts aborted rollback");
        spell(RecordType.END, "end ends ended txnend");
        spell(RecordType.OPBEGIN, "opbegin operationbegin");
        spell(RecordType.OPEND, "opend operationend");
        spell(RecordType.OPABORT, "opabort operationabort");
        spell(RecordType.CHECKPOINT, "checkpoint ckpt chkpt nqckpt");
        spell(RecordType.BEGIN_CHECKPOINT, "begincheckpoint checkpointbegin beginckpt beginchkpt");
        spell(RecordType.END_CHECKPOINT, "endcheckpoint checkpointend endchkpt");
        spell(RecordType.START_CKPT, "startckpt startcheckpoint startchkpt checkpointstart");
        spell(RecordType.END_CKPT, "endckpt");
    }

    private Keywords() {}

    /** Takes the keyword of one or two words at this position out of the list, if there is one. */
    static Optional<RecordType> take(List<Token> words, int at) {
        if (at >= words.size() || words.get(at).key().isEmpty()) {
            return Optional.empty();
        }
        boolean pair = at + 1 < words.size() && !words.get(at + 1).key().isEmpty();
        RecordType type =
                pair ? TYPES.get(words.get(at).key() + words.get(at + 1).key()) : null;
        // "START s" is the start of s, not "starts".
        int length = type != null && words.get(at + 1).key().length() > 2 ? 2 : 1;
        type = length == 2 ? type : TYPES.get(words.get(at).key());
        if (type != null) {
            words.subList(at, at + length).clear();
        }
        return Optional.ofNullable(type);
    }

    /** The type that one letter stands for, as in {@code [T1 c]}. */
    static Optional<RecordType> letter(Token word) {
        return Optional.ofNullable(LETTERS.get(word.key()));
    }

    private static void spell(RecordType type, String spellings) {
        Stream.of(spellings.split(" ", -1)).forEach(spelling -> TYPES.put(spelling, type));
    }
}
