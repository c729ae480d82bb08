package crashlab.roster;

import java.util.Map;

/**
 * One student of a roster. What it does not say is empty.
 *
 * @param id the id that the roster shows first
 * @param namesake tells apart two rows that have nothing but one name
 */
public record Member(String name, String id, Map<IdKind, String> ids, String email, String team, int namesake) {
    public String id(IdKind kind) {
        return ids.getOrDefault(kind, "");
    }

    public String label() {
        return name.isEmpty() ? id : id.isEmpty() || id.equals(name) ? name : name + " (" + id + ")";
    }
}
