package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One run of the command line. */
record Invocation(int exit, String out, String err) {
    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(exit, out.toString(), err.toString());
    }

    String success() {
        assertThat(exit).as(err).isZero();
        return out;
    }

    String refusal() {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        return err;
    }
}
