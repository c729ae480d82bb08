package crashlab.gradebook;

import crashlab.download.Download;
import crashlab.download.HandIn;
import crashlab.roster.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who gets which submission's grade, and with what changes. Making one checks all of that before any grading. */
public final class Gradebook {
    private final List<MatchedSubmission> matches = new ArrayList<>();
    private final List<List<Adjustment>> adjustments = new ArrayList<>();
    private final Optional<LatePolicy> policy;
    private final List<String> doubts;

    public Gradebook(Download download, List<Member> roster, Adjustments decided, Optional<LatePolicy> policy) {
        this.policy = policy;
        List<HandIn> handIns = download.handIns();
        List<MatchedSubmission> matched = ClassList.of(handIns, roster);
        Map<Integer, List<Adjustment>> assigned = decided.assign(matched);
        Map<Integer, HandIn> assignedByStaff = new HashMap<>();
        assigned.forEach((place, rows) -> rows.stream()
                .filter(row -> !row.submission().isEmpty())
                .forEach(row -> assignedByStaff.put(place, decided.submission(row, handIns))));
        Set<HandIn> placed = new HashSet<>(assignedByStaff.values());
        for (int place = 0; place < matched.size(); place++) {
            MatchedSubmission match = matched.get(place);
            boolean stray = !roster.isEmpty() && match.person().member().isEmpty();
            if (assignedByStaff.containsKey(place)) {
                match = new MatchedSubmission(
                        match.person(), Optional.ofNullable(assignedByStaff.get(place)), false, List.of());
            } else if (stray && match.handIn().filter(placed::contains).isPresent()) {
                continue;
            }
            matches.add(match);
            adjustments.add(assigned.getOrDefault(place, List.of()));
        }
        doubts = new ArrayList<>(download.doubts());
        doubts.addAll(decided.doubts());
        long strays = matches.stream()
                .filter(match -> !roster.isEmpty() && match.person().member().isEmpty())
                .count();
        if (strays > 0) {
            doubts.add("submissions that were given to no one on the roster: " + strays + " of " + handIns.size());
        }
        policy.ifPresent(late -> checkTimes(late, handIns));
    }

    /** Those that are about no one student. */
    public List<String> doubts() {
        return doubts;
    }

    /** Whether it is anyone's grade, and not one that a later submission has replaced. */
    public Set<String> keysThatCount() {
        Set<String> keys = new HashSet<>();
        matches.forEach(match -> match.handIn().ifPresent(handIn -> keys.add(handIn.key())));
        return keys;
    }

    public List<Entry> entries(List<GradingStatus> statuses, double max) {
        Map<String, GradingStatus> byKey = new HashMap<>();
        statuses.forEach(status -> byKey.put(status.handIn().key(), status));
        List<Entry> entries = new ArrayList<>();
        for (int place = 0; place < matches.size(); place++) {
            MatchedSubmission match = matches.get(place);
            entries.add(Entry.of(
                    match, match.handIn().map(handIn -> byKey.get(handIn.key())), adjustments.get(place), policy, max));
        }
        return entries;
    }

    private void checkTimes(LatePolicy late, List<HandIn> handIns) {
        handIns.forEach(handIn -> handIn.times().forEach(late::onTheWallClock));
        long untimed =
                handIns.stream().filter(handIn -> handIn.times().isEmpty()).count();
        if (untimed > 0) {
            doubts.add("the download has no time for " + untimed + " of " + handIns.size()
                    + " submissions, so the late policy was not applied to them; take points off in the adjustments");
        }
    }
}
