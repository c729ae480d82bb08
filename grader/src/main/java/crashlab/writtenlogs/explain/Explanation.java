package crashlab.writtenlogs.explain;

import crashlab.document.DocBlock;
import crashlab.replay.tracepage.Storyboard;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One recovery of a written log. Its three views all come from one recorded run of the reference. */
public interface Explanation {
    /** The keys of the JSON answer, in order. Values are maps, lists, strings, numbers, booleans and null. */
    Map<String, @Nullable Object> facts();

    /** The worked answer, below a title that the caller adds. */
    List<DocBlock> report();

    /** Fills an empty storyboard with the steps of the trace page. */
    void tell(Storyboard board);

    /** What had to be assumed, and what the log cannot tell. */
    List<String> notes();
}
