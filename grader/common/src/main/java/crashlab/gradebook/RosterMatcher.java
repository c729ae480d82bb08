package crashlab.gradebook;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import crashlab.download.Student;
import crashlab.roster.IdKind;
import crashlab.roster.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the people of a roster that a download's name stands for. Where two could be meant, it takes neither. */
final class RosterMatcher {
    private final Map<String, List<Member>> index = new HashMap<>();

    /**
     * @param members those who get the grade
     * @param candidates those who might be meant, if nobody gets it
     * @param certain whether it went by an id or a team, and not by a likeness
     * @param doubt empty if there is none
     */
    record Match(List<Member> members, List<Member> candidates, boolean certain, String doubt) {}

    RosterMatcher(List<Member> roster) {
        for (Member member : roster) {
            member.ids().forEach((kind, id) -> add(kind + Spelling.id(id), id, member));
            add("email" + Spelling.id(member.email()), member.email(), member);
            add("team" + Spelling.plain(member.team()), Spelling.plain(member.team()), member);
            Spelling.forms(member.name()).forEach(form -> add("name" + form, form, member));
            Stream.concat(Person.of(member).ids().stream(), Stream.of(account(member.email())))
                    .forEach(id -> add("any" + id, id, member));
        }
    }

    Match match(Student student) {
        List<Member> byId = Stream.concat(
                        find(student.kind() + Spelling.id(student.id())).stream(),
                        find("email" + Spelling.id(student.email())).stream())
                .distinct()
                .toList();
        boolean named = byId.stream().allMatch(member -> isCalled(member, student));
        List<Member> teams = find("team" + Spelling.plain(student.name()));
        if (!teams.isEmpty() && (byId.isEmpty() || !named)) {
            return team(student, teams, student.kind() == IdKind.CANVAS_USER ? byId : List.of());
        } else if (student.kind() == IdKind.MOODLE_TEAM) {
            return nobody(List.of(), "it is a team's, and no Group column of the roster names that team");
        } else if (byId.size() == 1 && !named && student.kind() == IdKind.MOODLE_PARTICIPANT) {
            return nobody(
                    byId,
                    "in the worksheet its number is that of " + labels(byId)
                            + "; it may be a team's, or the worksheet another assignment's");
        } else if (byId.size() == 1) {
            return new Match(
                    byId,
                    List.of(),
                    true,
                    named
                            ? ""
                            : "it went to " + labels(byId)
                                    + " by its id, but has another name. If it is a team's, add a Group"
                                    + " column to the roster");
        }
        return byId.isEmpty() ? byLikeness(student) : couldBe(byId);
    }

    /** Platforms drop some marks from a name, so "Team 1-1" and "Team 11" may both fit. */
    private static Match team(Student student, List<Member> fitting, List<Member> sender) {
        Map<String, List<Member>> teams = fitting.stream().collect(groupingBy(member -> Spelling.spelt(member.team())));
        List<Member> team = sender.stream()
                .map(member -> Spelling.spelt(member.team()))
                .filter(teams::containsKey)
                .findFirst()
                .or(() -> Optional.of(Spelling.spelt(student.name())).filter(name -> sender.isEmpty()))
                .map(teams::get)
                .orElse(List.of());
        if (!team.isEmpty()) {
            return new Match(team, List.of(), true, "");
        }
        return teams.size() > 1
                ? couldBe(fitting)
                : new Match(
                        fitting,
                        List.of(),
                        true,
                        "it went to the team '" + fitting.get(0).team() + "'"
                                + (sender.isEmpty()
                                        ? ", whose name is only like its own"
                                        : ", but was handed in by " + labels(sender) + ", who is not in that team"));
    }

    /** By an id of another kind, by name, or by an id among the words of a folder's name. */
    private Match byLikeness(Student student) {
        boolean folder = student.kind() == IdKind.NONE;
        List<Member> byOtherId = Stream.of(
                        student.kind() == IdKind.INTERNAL ? "" : student.id(),
                        account(student.email()),
                        folder ? student.name() : "")
                .flatMap(id -> find("any" + Spelling.id(id)).stream())
                .filter(member -> folder || isCalled(member, student))
                .distinct()
                .toList();
        List<Member> byName = Spelling.forms(student.name()).stream()
                .flatMap(form -> find("name" + form).stream())
                .distinct()
                .toList();
        List<Member> byWord = Stream.of(student.name().split("[-_ ]+", -1))
                .filter(word -> folder && word.length() > 2)
                .flatMap(word -> find("any" + Spelling.id(word)).stream())
                .distinct()
                .toList();
        List<Member> alike = (!byOtherId.isEmpty() ? byOtherId : !byName.isEmpty() ? byName : byWord)
                .stream()
                        // One whose own id of this kind differs is someone else.
                        .filter(member -> student.id().isEmpty()
                                || member.id(student.kind()).isEmpty())
                        .toList();
        if (alike.size() != 1
                || !(student.email().isEmpty() || alike.get(0).email().isEmpty())) {
            return couldBe(alike);
        }
        boolean plain = !byOtherId.isEmpty() || (!byName.isEmpty() && isSpeltAs(alike.get(0), student));
        return new Match(
                alike,
                List.of(),
                false,
                plain ? "" : "it went to " + labels(alike) + ", whose name or id is only like its own");
    }

    /** Canvas and people put the last name first, and many drop accents. Other accents are another name. */
    private static boolean isSpeltAs(Member member, Student student) {
        String own = Spelling.spelt(member.name().replaceFirst("(.*),(.*)", "$2 $1"));
        String written = Spelling.spelt(student.name());
        boolean anyOrder =
                student.kind() == IdKind.NONE || student.kind() == IdKind.CANVAS_USER || written.contains(",");
        return (anyOrder || Spelling.plain(own).equals(Spelling.plain(written)))
                && written.codePoints()
                        .filter(Character::isLetter)
                        .allMatch(letter -> letter <= 'z' || own.indexOf(letter) >= 0);
    }

    private static Match couldBe(List<Member> candidates) {
        return nobody(
                candidates,
                candidates.isEmpty()
                        ? "it matches no one on the roster"
                        : "it could be the work of " + labels(candidates) + ", but nothing proves it");
    }

    /** True where either has no name to compare, as under blind marking. */
    private static boolean isCalled(Member member, Student student) {
        return !student.hasAName()
                || member.name().isEmpty()
                || Spelling.agree(member.name(), student.name())
                || (student.kind() == IdKind.MOODLE_PARTICIPANT
                        && (Spelling.plain(member.id()).equals(Spelling.plain(student.name() + student.id()))
                                || Spelling.plain(student.name()).endsWith(Spelling.plain(member.name()))));
    }

    private static Match nobody(List<Member> candidates, String why) {
        return new Match(List.of(), candidates, false, why);
    }

    private static String account(String email) {
        return Spelling.id(email.replaceFirst("@.*", ""));
    }

    private static String labels(List<Member> members) {
        return members.stream().map(Member::label).sorted().collect(joining(" or "));
    }

    private void add(String key, String value, Member member) {
        if (!value.isEmpty()) {
            index.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
        }
    }

    private List<Member> find(String key) {
        return index.getOrDefault(key, List.of());
    }
}
