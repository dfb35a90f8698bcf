package imes.optimize.solver;

import imes.model.Ties;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** Runs a job on each family among some tasks, side by side. A part with no breakdown is a family by itself. */
public final class ByFamily {
    private ByFamily() {}

    /** The places of each family's tasks. */
    public static List<List<Integer>> places(List<Task> tasks) {
        return Ties.families(tasks.stream().map(Task::part).toList());
    }

    /** The job is given a family's number, and returns a value for each of its places. The values come back in the places' order. */
    public static <T> List<T> run(List<List<Integer>> families, IntFunction<List<T>> job, Progress progress) {
        List<List<T>> done = Parallel.ALL_PROCESSORS.each(families.size(), job, progress);
        Map<Integer, T> values = new TreeMap<>();
        for (int family = 0; family < families.size(); family++) {
            for (int member = 0; member < families.get(family).size(); member++) {
                values.put(families.get(family).get(member), done.get(family).get(member));
            }
        }
        return List.copyOf(values.values());
    }

    public static <T> List<T> at(List<Integer> places, List<T> all) {
        return places.stream().map(all::get).toList();
    }
}
