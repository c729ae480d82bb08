package crashlab.roster;

/** What an id counts. Two ids of different kinds may be equal, and belong to different people. */
public enum IdKind {
    STUDENT_NUMBER,
    LOGIN,
    CANVAS_USER,
    /** Moodle numbers the students of each assignment anew. */
    MOODLE_PARTICIPANT,
    MOODLE_TEAM,
    /** A platform's own, which no roster has. */
    INTERNAL,
    /** There is no id, and the name may be any of them. */
    NONE
}
