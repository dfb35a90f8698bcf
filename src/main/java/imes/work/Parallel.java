package imes.work;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs independent jobs on several threads. Results keep the order of the inputs. */
public record Parallel(int threads) {
    public static final Parallel ALL_PROCESSORS =
            new Parallel(Runtime.getRuntime().availableProcessors());

    /** A worker's share of the threads. Its nested calls use no more, so that all together keep within the first call's. */
    private static final ThreadLocal<Integer> SHARE = ThreadLocal.withInitial(() -> Integer.MAX_VALUE);

    /** Each job is given a progress of its own, which counts toward the whole. Interrupting the caller stops all. */
    public <T, R> List<R> map(List<T> inputs, BiFunction<T, Progress, R> job, Progress progress) {
        Batch<T, R> batch = new Batch<>(inputs, job, progress);
        int available = Math.min(threads, SHARE.get());
        int workers = Math.min(available, inputs.size());
        if (workers <= 1) {
            batch.drain();
        } else {
            share(batch, workers, available / workers);
        }
        return IntStream.range(0, inputs.size()).mapToObj(batch.results::get).toList();
    }

    /** The same. Whenever a job ends and others are left, it offers the results so far, in the order of the inputs. */
    public <T, R> List<R> map(
            List<T> inputs, BiFunction<T, Progress, R> job, Progress progress, Interim<List<R>> interim) {
        SortedMap<Integer, R> ended = new TreeMap<>();
        return map(
                IntStream.range(0, inputs.size()).boxed().toList(),
                (index, part) -> {
                    R result = job.apply(inputs.get(index), part);
                    synchronized (ended) {
                        ended.put(index, result);
                        if (ended.size() < inputs.size()) {
                            interim.offer(() -> copyOf(ended));
                        }
                    }
                    return result;
                },
                progress);
    }

    private static <R> List<R> copyOf(SortedMap<Integer, R> ended) {
        synchronized (ended) {
            return List.copyOf(ended.values());
        }
    }

    /** One job for each index below {@code count}. */
    public <R> List<R> each(int count, IntFunction<R> job) {
        return each(count, job, Progress.NONE);
    }

    public <R> List<R> each(int count, IntFunction<R> job, Progress progress) {
        return map(IntStream.range(0, count).boxed().toList(), (index, part) -> job.apply(index), progress);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands the futures back.
    private static void share(Batch<?, ?> batch, int workers, int threadsEach) {
        ExecutorService pool = Executors.newFixedThreadPool(workers, Threads.daemons("imes-worker"));
        try {
            CompletionService<Boolean> finished = new ExecutorCompletionService<>(pool);
            for (int i = 0; i < workers; i++) {
                finished.submit(() -> {
                    SHARE.set(threadsEach);
                    batch.drain();
                    return true;
                });
            }
            for (int i = 0; i < workers; i++) {
                finished.take().get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }

    private static final class Batch<T, R> {
        private final List<T> inputs;
        private final BiFunction<T, Progress, R> job;
        private final Progress progress;
        private final AtomicReferenceArray<R> results;
        private final AtomicInteger next = new AtomicInteger();
        private double done;

        Batch(List<T> inputs, BiFunction<T, Progress, R> job, Progress progress) {
            this.inputs = inputs;
            this.job = job;
            this.progress = progress;
            this.results = new AtomicReferenceArray<>(inputs.size());
        }

        void drain() {
            for (int i = next.getAndIncrement(); i < inputs.size(); i = next.getAndIncrement()) {
                Cancellation.check();
                Part part = new Part();
                results.set(i, job.apply(inputs.get(i), part));
                part.at(1);
            }
        }

        private final class Part implements Progress {
            private double reported;

            @Override
            public void spent(long work) {
                progress.spent(work);
            }

            @Override
            public void at(double share) {
                synchronized (Batch.this) {
                    done += share - reported;
                    reported = share;
                    progress.at(Math.min(1, done / inputs.size()));
                }
            }
        }
    }
}
