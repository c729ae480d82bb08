package crashlab.grading.roster;

/**
 * One row of a gradebook. What a download does not say is empty.
 *
 * @param id the student number, or the platform's own id where that is all there is
 * @param canvasId Canvas's id for the user
 */
public record Student(String name, String id, String email, String canvasId) {
    static Student named(String name) {
        return new Student(name, "", "", "");
    }
}
