package crashlab.gradebook;

import crashlab.download.Student;
import crashlab.roster.IdKind;
import crashlab.roster.Member;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Who a row of the gradebook is about. What is not known is empty.
 *
 * @param number the student number
 */
public record Person(String name, String id, String email, String canvasId, String number, Optional<Member> member) {
    static Person of(Student student) {
        String id = switch (student.kind()) {
            case MOODLE_PARTICIPANT -> "Participant " + student.id();
            case MOODLE_TEAM -> "";
            default -> student.id();
        };
        return new Person(
                student.name(),
                id,
                student.email(),
                student.kind() == IdKind.CANVAS_USER ? id : "",
                student.kind() == IdKind.STUDENT_NUMBER ? id : "",
                Optional.empty());
    }

    static Person of(Member member) {
        String id = Stream.of(member.id(), member.id(IdKind.LOGIN))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        return new Person(
                member.name().isEmpty() ? id : member.name(),
                id,
                member.email(),
                member.id(IdKind.CANVAS_USER),
                member.id(IdKind.STUDENT_NUMBER),
                Optional.of(member));
    }

    /** With the ids that only the download has. */
    Person completedBy(Person other) {
        return new Person(
                name,
                id.isEmpty() ? other.id : id,
                email.isEmpty() ? other.email : email,
                canvasId.isEmpty() ? other.canvasId : canvasId,
                number.isEmpty() ? other.number : number,
                member);
    }

    /** Each id and address that staff might call them by. */
    Set<String> ids() {
        Set<String> ids = new HashSet<>();
        Stream.concat(
                        Stream.of(id, email, canvasId, number),
                        member.stream()
                                .flatMap(known -> known.ids().entrySet().stream())
                                .filter(each -> each.getKey() != IdKind.MOODLE_PARTICIPANT)
                                .map(Map.Entry::getValue))
                .filter(each -> !each.isEmpty())
                .forEach(each -> ids.add(Spelling.id(each)));
        return ids;
    }

    String label() {
        return id.isEmpty() || id.equals(name) ? name : name + " (" + id + ")";
    }
}
