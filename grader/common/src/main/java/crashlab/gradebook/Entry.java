package crashlab.gradebook;

import static java.util.stream.Collectors.joining;

import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One row of the gradebook. A score that is missing is no zero.
 *
 * @param raw what the tests gave
 * @param score what counts
 * @param why each reason for the difference
 */
public record Entry(
        MatchedSubmission match,
        Optional<GradingStatus> status,
        Optional<Double> raw,
        Optional<Double> score,
        List<String> why,
        List<String> doubts) {
    private static final double PERCENT = 100;
    private static final int MINUTES_OF_A_DAY = 24 * 60;

    /** The late policy comes first, then added points; an override replaces both. */
    static Entry of(
            MatchedSubmission match,
            Optional<GradingStatus> status,
            List<Adjustment> adjustments,
            Optional<LatePolicy> policy,
            double max) {
        Optional<Double> raw = status.isPresent()
                ? status.map(GradingStatus::mark).map(Mark::score).map(Points::inHundredths)
                : Optional.of(0.0).filter(zero -> !match.unsettled());
        List<String> why = new ArrayList<>();
        List<String> doubts = new ArrayList<>(match.doubts());
        Optional<Double> score = raw;
        Optional<Temporal> time = status.flatMap(GradingStatus::handedIn);
        if (policy.isPresent() && time.isPresent()) {
            double lost = percentLost(policy.get(), time.get(), adjustments, why);
            score = raw.map(earned -> earned * (PERCENT - lost) / PERCENT);
            Temporal first = status.orElseThrow().handIn().times().get(0);
            if (percentLost(policy.get(), first, adjustments, new ArrayList<>()) < lost) {
                doubts.add("is late by a later attempt, whose files were graded; an earlier one would lose less");
            }
        } else if (policy.isPresent()
                && adjustments.isEmpty()
                && status.filter(it -> it.handIn().late()).isPresent()) {
            doubts.add("is marked late, but the download has no time, so nothing was taken off");
        } else if (policy.isEmpty() && adjustments.stream().anyMatch(Adjustment::extendsTheDeadline)) {
            doubts.add("has an extension, but the course file has no 'late' policy");
        }
        for (Adjustment adjustment : adjustments) {
            score = score.map(so -> so + adjustment.points());
            why.add(describe(adjustment));
        }
        Optional<Double> override =
                adjustments.stream().flatMap(it -> it.score().stream()).findFirst();
        if (override.isPresent() && why.size() > 1) {
            why.add("the score that is set replaces the rest");
        }
        score = (override.isPresent() ? override : score).map(it -> Points.inHundredths(Math.max(0, it)));
        if (score.orElse(0.0) > Points.inHundredths(max)) {
            doubts.add("the adjustments give " + Points.text(score.orElseThrow()) + ", which is more than the maximum");
        }
        return new Entry(match, status, raw, score, why, doubts);
    }

    public Person person() {
        return match.person();
    }

    public Optional<Mark> mark() {
        return status.map(GradingStatus::mark);
    }

    public Optional<Double> pointsIn(String section) {
        return mark().map(mark -> mark.sections().getOrDefault(section, 0.0));
    }

    Optional<Double> change() {
        return raw.flatMap(before -> score.map(after -> after - before));
    }

    /** What staff should notice. */
    public String remark() {
        String absence =
                match.unsettled() ? "a submission that was given to nobody may be theirs" : "nothing was handed in";
        return Stream.concat(Stream.of(status.map(GradingStatus::remark).orElse(absence)), doubts.stream())
                .filter(each -> !each.isEmpty())
                .collect(joining("; "));
    }

    private static double percentLost(
            LatePolicy policy, Temporal time, List<Adjustment> adjustments, List<String> why) {
        double extraDays =
                adjustments.stream().mapToDouble(Adjustment::extraDays).sum();
        LocalDateTime due = adjustments.stream()
                .flatMap(it -> it.due().stream())
                .findFirst()
                .orElse(policy.due())
                .plusMinutes(Math.round(MINUTES_OF_A_DAY * extraDays));
        LocalDateTime handedIn = policy.onTheWallClock(time);
        long days = policy.daysLate(handedIn, due);
        if (days > 0) {
            why.add(days + (days == 1 ? " day" : " days") + " late (handed in " + shown(handedIn) + ", due "
                    + shown(due) + "): -" + Points.text(policy.percentLost(days)) + "%");
        }
        return policy.percentLost(days);
    }

    private static String describe(Adjustment adjustment) {
        String sign = adjustment.points() > 0 ? "+" : "";
        return Stream.of(
                                adjustment.due().map(due -> "due " + shown(due)).orElse(""),
                                adjustment.extraDays() == 0 ? "" : "extra days " + Points.text(adjustment.extraDays()),
                                adjustment.points() == 0 ? "" : "points " + sign + Points.text(adjustment.points()),
                                adjustment
                                        .score()
                                        .map(score -> "set to " + Points.text(score))
                                        .orElse(""),
                                adjustment.submission().isEmpty() ? "" : "given " + adjustment.submission())
                        .filter(part -> !part.isEmpty())
                        .collect(joining(", "))
                + ": " + adjustment.reason();
    }

    private static String shown(LocalDateTime time) {
        return time.toString().replace('T', ' ');
    }
}
