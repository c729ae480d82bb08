package crashlab.gradebook;

import static java.util.stream.Collectors.joining;

import crashlab.download.HandIn;
import crashlab.download.Student;
import crashlab.gradebook.RosterMatcher.Match;
import crashlab.roster.IdKind;
import crashlab.roster.Member;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Gives each student one row, and the submission that counts for them. */
final class ClassList {
    private static final String HOW_TO_SETTLE =
            ". To give it to someone, name it in the Submission column of the adjustments";
    private static final Comparator<HandIn> OLDEST_FIRST = Comparator.comparingLong(ClassList::lastUpload)
            .thenComparingInt(handIn -> handIn.key().length())
            .thenComparing(HandIn::key);

    private final Map<Object, Claims> rows = new LinkedHashMap<>();
    private final Map<String, Object> known = new HashMap<>();
    private final Set<Member> unsettled = new HashSet<>();

    private static final class Claims {
        Person person;
        final List<HandIn> handIns = new ArrayList<>();
        final List<String> doubts = new ArrayList<>();

        Claims(Person person) {
            this.person = person;
        }
    }

    private ClassList() {}

    /** Those of the roster first, in its order. */
    static List<MatchedSubmission> of(List<HandIn> handIns, List<Member> roster) {
        ClassList list = new ClassList();
        roster.forEach(member -> list.rows.put(member, new Claims(Person.of(member))));
        RosterMatcher matcher = new RosterMatcher(roster);
        Map<Student, Match> matches = new HashMap<>();
        handIns.forEach(handIn -> handIn.students().forEach(student -> matches.put(student, matcher.match(student))));
        Map<Member, Set<Student>> claimants = new HashMap<>();
        matches.forEach((student, match) -> match.members()
                .forEach(member -> claimants
                        .computeIfAbsent(member, unused -> new HashSet<>())
                        .add(student)));
        for (HandIn handIn : handIns) {
            for (Student student : handIn.students()) {
                list.add(handIn, student, unlessShared(student, matcher.match(student), claimants), !roster.isEmpty());
            }
        }
        if (2
                        * matches.values().stream()
                                .filter(match -> match.members().isEmpty())
                                .count()
                > matches.size()) {
            // It is the wrong roster, or an anonymous download, so nobody is known to have handed in nothing.
            list.unsettled.addAll(roster);
        }
        return list.rows.values().stream().map(list::match).toList();
    }

    /** Two users of the platform who are both like one student are two people. */
    private static Match unlessShared(Student student, Match match, Map<Member, Set<Student>> claimants) {
        boolean shared = !match.certain()
                && match.members().stream()
                        .flatMap(member -> claimants.getOrDefault(member, Set.of()).stream())
                        .anyMatch(other -> !other.id().equals(student.id())
                                && !student.id().isEmpty()
                                && !other.id().isEmpty());
        return shared
                ? new Match(
                        List.of(),
                        match.members(),
                        false,
                        "another user's submission fits "
                                + match.members().get(0).label() + " too")
                : match;
    }

    private void add(HandIn handIn, Student student, Match match, boolean withRoster) {
        unsettled.addAll(match.candidates());
        for (Member member : match.members()) {
            Claims claims = rows.computeIfAbsent(member, unused -> new Claims(Person.of(member)));
            claims.person = match.members().size() == 1 && student.kind() != IdKind.MOODLE_TEAM
                    ? claims.person.completedBy(Person.of(student))
                    : claims.person;
            claim(claims, handIn, match.doubt());
        }
        if (match.members().isEmpty()) {
            claim(
                    rows.computeIfAbsent(identity(handIn, student), unused -> new Claims(Person.of(student))),
                    handIn,
                    withRoster ? match.doubt() + HOW_TO_SETTLE : "");
        }
    }

    /** Off the roster, one person is known again by an id or an address, and never by a name alone. */
    private Object identity(HandIn handIn, Student student) {
        List<String> marks = Stream.of(
                        student.id().isEmpty() ? "" : student.kind() + Spelling.id(student.id()),
                        Spelling.id(student.email()),
                        student.kind() == IdKind.NONE ? "folder " + student.name() : "")
                .filter(mark -> !mark.isEmpty())
                .toList();
        Object identity = marks.stream()
                .map(known::get)
                .filter(found -> found != null && isTheSame(found, student))
                .findFirst()
                .orElse(List.of(handIn.key(), student));
        marks.forEach(mark -> known.putIfAbsent(mark, identity));
        return identity;
    }

    /** Staff have been known to give several students one placeholder for a number. */
    private boolean isTheSame(Object identity, Student student) {
        Person earlier = Optional.ofNullable(rows.get(identity)).orElseThrow().person;
        return earlier.email().isEmpty()
                || student.email().isEmpty()
                || earlier.email().equalsIgnoreCase(student.email())
                || Spelling.agree(earlier.name(), student.name());
    }

    private static void claim(Claims claims, HandIn handIn, String doubt) {
        if (!claims.handIns.contains(handIn)) {
            claims.handIns.add(handIn);
        }
        if (!doubt.isEmpty()) {
            claims.doubts.add(handIn.key() + ": " + doubt);
        }
    }

    private MatchedSubmission match(Claims claims) {
        Optional<HandIn> latest = claims.handIns.stream().max(OLDEST_FIRST);
        List<String> doubts = new ArrayList<>(claims.doubts);
        if (claims.handIns.size() > 1) {
            boolean timed =
                    claims.handIns.stream().noneMatch(handIn -> handIn.times().isEmpty());
            doubts.add("is in " + claims.handIns.size() + " submissions, "
                    + claims.handIns.stream().map(HandIn::key).collect(joining(" and ")) + "; "
                    + latest.orElseThrow().key()
                    + (timed ? " counts, as the latest" : " counts, though no time shows which is the latest"));
        }
        return new MatchedSubmission(
                claims.person,
                latest,
                latest.isEmpty()
                        && claims.person.member().filter(unsettled::contains).isPresent(),
                doubts);
    }

    private static long lastUpload(HandIn handIn) {
        Temporal last = handIn.times().isEmpty()
                ? LocalDateTime.MIN
                : handIn.times().get(handIn.times().size() - 1);
        return last instanceof OffsetDateTime absolute
                ? absolute.toEpochSecond()
                : ((LocalDateTime) last).toEpochSecond(ZoneOffset.UTC);
    }
}
