package crashlab.writtenlogs.explain;

import crashlab.document.Document;
import crashlab.replay.text.InputException;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.exercise.Exercise;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answer for a written log or a schedule, in three views of the same findings. */
public interface Explanation {
    /** The keys of the JSON answer, in order. Values are maps, lists, strings, numbers, booleans and null. */
    Map<String, @Nullable Object> facts();

    /** Adds the worked answer below its title. */
    void report(Document answer);

    /** Fills an empty storyboard with the steps of the trace page. */
    void tell(Storyboard board);

    /** What had to be assumed, and what the log cannot tell. */
    List<String> notes();

    /** The questions that it answers. */
    default Exercise exercise() {
        throw new InputException("a practice page needs one log with one crash");
    }
}
