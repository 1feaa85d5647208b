package org.indel.cli.internal.slurm;

import static org.indel.channel.internal.BadInputException.checkInput;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.indel.channel.internal.BadInputException;
import org.indel.cli.internal.terminal.Console;

/**
 * The user's options for sbatch, less those that the submission must control itself.
 *
 * @param throttle such as {@code %4}, for at most four shards at a time; else empty
 */
record SbatchArguments(List<String> shared, String throttle) {
    // sbatch takes any unambiguous start of a long option.
    private static final Pattern ARRAY = Pattern.compile("-a([\\d%].*)?|--ar(?:r|ra|ray)?(?:=(.*))?");
    // It would keep sbatch from printing the number of the job.
    private static final Pattern QUIET = Pattern.compile("-Q+|--qu(i|ie|iet)?");
    private static final Pattern TASKS = Pattern.compile("([\\d,:-]*)(%\\d+)?");

    static SbatchArguments of(List<String> texts, int shards, Console console) {
        var shared = new ArrayList<String>();
        String throttle = "";
        for (Iterator<String> words = texts.stream()
                        .flatMap(text -> Shell.split(text).stream())
                        .iterator();
                words.hasNext(); ) {
            String word = words.next();
            Matcher array = ARRAY.matcher(word);
            if (array.matches()) {
                String attached = Strings.nullToEmpty(array.group(1)) + Strings.nullToEmpty(array.group(2));
                throttle = throttle(attached.isEmpty() && words.hasNext() ? words.next() : attached, shards, console);
            } else if (!QUIET.matcher(word).matches()) {
                shared.add(word);
            }
        }
        return new SbatchArguments(shared, throttle);
    }

    private static String throttle(String array, int shards, Console console) {
        Matcher tasks = TASKS.matcher(array);
        checkInput(
                !array.isEmpty() && tasks.matches(),
                "--sbatch: --array takes tasks and a throttle, as in %s, not %s",
                "--array=0-7%2",
                BadInputException.quote(array));
        if (!tasks.group(1).isEmpty() && !tasks.group(1).equals("0-" + (shards - 1))) {
            console.note("--slurm makes the tasks 0-" + (shards - 1) + ", so the tasks " + tasks.group(1)
                    + " in --sbatch are ignored");
        }
        return Strings.nullToEmpty(tasks.group(2));
    }
}
