package crashlab.download;

import crashlab.roster.IdKind;

/** Whose a submission is, as its download says. What that does not say is empty. */
public record Student(String name, IdKind kind, String id, String email) {
    static Student named(String name) {
        return new Student(name, IdKind.NONE, "", "");
    }

    /** Whether {@link #name} is a person's or a team's, and not just the id again. */
    public boolean hasAName() {
        return !name.equals(id) && !name.equals(email);
    }
}
