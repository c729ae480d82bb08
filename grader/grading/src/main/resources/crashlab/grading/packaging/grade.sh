#!/bin/sh
# Usage: grade.sh PLATFORM SUBMISSION RESULTS-FILE
# It needs a JDK, version 17 or later, and no network.
here=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)

# From here on, a kill leaves a message.
mkdir -p "$(dirname -- "$3")" && cp "$here/unfinished" "$3" || exit 1

# Under root the submission runs as nobody, who must not read the solution.
chmod o-rwx "$here"

# An image's default Java may be older than the one that was installed for this.
java=java
for jdk in "${JAVA_HOME:-/nonexistent}" /usr/lib/jvm/*; do
  if [ -x "$jdk/bin/javac" ] && grep -Eqs '^JAVA_VERSION="(1[7-9]|[2-9][0-9])' "$jdk/release"; then
    java=$jdk/bin/java
    break
  fi
done

# At its time limit a platform throws the results away. The file 'deadline' has the seconds after which the grader
# reports what it has. A JVM that is too starved even for that is killed soon after.
deadline=$(cat "$here/deadline")
guard=
if command -v timeout >/dev/null 2>&1; then
  guard="timeout -s KILL $((deadline + 15))"
fi

# With the child's 96 MB heap, both JVMs stay well inside 768 MB.
LC_ALL=C.UTF-8 exec $guard "$java" -Xms256m -Xmx256m -Xmn48m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 \
  -XX:-UsePerfData -XX:MaxTenuringThreshold=1 \
  -jar "$here/crashlab.jar" grade "$2" --course "$here/crashlab.yml" --format "$1" --results "$3" \
  --deadline "$deadline"
