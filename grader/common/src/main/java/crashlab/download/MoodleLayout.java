package crashlab.download;

import crashlab.roster.IdKind;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code Jane Doe_17_assignsubmission_file}, as a folder or in front of a file's name. A team's looks the same. */
final class MoodleLayout implements Layout {
    private static final Pattern NAME =
            Pattern.compile("(?s)(?<name>.*?)(?:_(?<id>\\d+))?_assignsubmission_[a-z]+_?(?<file>.*)");
    private static final Pattern OF_A_TEAM = Pattern.compile(
            "(?iu)(team|group|gruppe|groupe|grupo|gruppo|groep|équipe|equipo|группа)\\b[^-]*|.*\\b(team|group)");

    private final boolean teams;

    MoodleLayout(Collection<String> names) {
        List<Matcher> found =
                names.stream().map(NAME::matcher).filter(Matcher::matches).toList();
        long likeTeams = found.stream()
                .map(each -> each.group("name"))
                .filter(OF_A_TEAM.asMatchPredicate())
                .count();
        // An assignment is for teams or for individuals as a whole, and only the default group has no id.
        teams = found.stream().anyMatch(each -> each.group("id") == null) || 2 * likeTeams > found.size();
    }

    @Override
    public String title() {
        return teams ? "a Moodle download of teams" : "a Moodle download";
    }

    @Override
    public Optional<NamedFile> read(String name) {
        return Optional.of(NAME.matcher(name)).filter(Matcher::matches).map(found -> {
            String id = Optional.ofNullable(found.group("id")).orElse("");
            String owner = found.group("name");
            boolean team = teams || OF_A_TEAM.matcher(owner).matches();
            return new NamedFile(
                    id.isEmpty() ? owner : owner + "_" + id,
                    new Student(owner, team ? IdKind.MOODLE_TEAM : IdKind.MOODLE_PARTICIPANT, id, ""),
                    0,
                    found.group("file"));
        });
    }

    @Override
    public List<String> doubtsWithoutARoster() {
        return List.of((teams
                        ? "These are teams, and the download does not name their members."
                        : "Moodle's names do not tell a person from a team, whose number is no participant's.")
                + " Pass the grading worksheet with --roster, and it is filled in for the right people.");
    }
}
