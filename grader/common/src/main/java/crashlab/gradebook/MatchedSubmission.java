package crashlab.gradebook;

import crashlab.download.HandIn;
import java.util.List;
import java.util.Optional;

/**
 * One person, and the submission that counts for them.
 *
 * @param unsettled whether a submission that was given to nobody may be theirs
 */
public record MatchedSubmission(Person person, Optional<HandIn> handIn, boolean unsettled, List<String> doubts) {}
