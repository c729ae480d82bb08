package crashlab.writtenlogs.generate;

import crashlab.replay.text.Excerpt;
import crashlab.roster.Roster;
import crashlab.roster.Sheet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names the exam files of each student of a roster. */
public final class ExamRoster {
    private static final int MAX_ID = 100;

    /** Who gets a log: the name of their files, and the words at the head of their sheet. */
    public record Recipient(String fileName, String label) {}

    private ExamRoster() {}

    public static List<Recipient> of(Roster roster) {
        Sheet sheet = roster.sheet();
        Map<String, Integer> lines = new HashMap<>();
        List<Recipient> students = new ArrayList<>();
        roster.byRow().forEach((row, member) -> {
            String id = member.id();
            String fileName = id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9@._-]|^[.-]", "_");
            if (id.isEmpty() || id.length() > MAX_ID) {
                throw sheet.wrong(
                        row.line(),
                        "the student needs an id of 1 to " + MAX_ID + " characters in the column '" + roster.idHeading()
                                + "'; --roster-column chooses another");
            }
            // File names stay ASCII, which every file system and LaTeX takes; the hash tells the rest apart.
            fileName += id.chars().allMatch(letter -> letter <= '~') ? "" : "-" + Integer.toHexString(id.hashCode());
            Integer earlier = lines.putIfAbsent(fileName, row.line());
            if (earlier != null) {
                throw sheet.wrong(
                        row.line(),
                        "'" + id + "' would get the same files as the student on line " + earlier
                                + "; --roster-column chooses another column");
            }
            String name = Excerpt.of(member.name(), MAX_ID);
            students.add(new Recipient(fileName, name.isEmpty() || name.equals(id) ? id : name + " (" + id + ")"));
        });
        return students;
    }
}
