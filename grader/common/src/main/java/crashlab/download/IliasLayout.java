package crashlab.download;

import crashlab.roster.IdKind;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code Doe_Jane_jdoe_4211}, a folder. Only the roster's {@code logins} can show that one has an underscore. */
record IliasLayout(Set<String> logins) implements Layout {
    private static final Pattern NAME = Pattern.compile("([^_\\d]+_[^_\\d]+_)(.+)_\\d+");

    @Override
    public String title() {
        return "an ILIAS download";
    }

    @Override
    public Optional<NamedFile> read(String name) {
        return Optional.of(NAME.matcher(name)).filter(Matcher::matches).map(found -> {
            String person = name.substring(0, found.end(2));
            int login = found.start(2);
            while (!logins.contains(person.substring(login)) && person.indexOf('_', login) >= 0) {
                login = person.indexOf('_', login) + 1;
            }
            String fullName = person.substring(0, login - 1).replace('_', ' ');
            return new NamedFile(name, new Student(fullName, IdKind.LOGIN, person.substring(login), ""), 0, "");
        });
    }
}
