package org.h2arc.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two kinds of time that work is measured in, both in seconds. */
enum Clock {
  WALL {
    @Override
    double of(Callable<?> work) throws Exception {
      return Bench.seconds(work);
    }

    @Override
    double of(ProcessBuilder process) throws Exception {
      return Bench.seconds(() -> Bench.output(process));
    }
  },

  /** Of all threads, in the program and in the kernel. */
  PROCESSOR {
    @Override
    double of(Callable<?> work) throws Exception {
      OperatingSystemMXBean system =
          ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
      long start = system.getProcessCpuTime();
      work.call();
      return (system.getProcessCpuTime() - start) / 1e9;
    }

    /** Java cannot ask what a finished process used, but the shell's {@code times} can. */
    @Override
    double of(ProcessBuilder process) throws Exception {
      process.command().addAll(0, List.of("sh", "-c", "\"$@\" && times", "sh"));
      String output = Bench.output(process);
      Matcher times = CHILDREN.matcher(output.strip());
      if (!times.find()) {
        throw new IOException("the shell printed no times:\n" + output);
      }
      return seconds(times, 1) + seconds(times, 3);
    }
  };

  /** The last line of {@code times}: the user and the system time of the shell's children. */
  private static final Pattern CHILDREN = Pattern.compile("(\\d+)m([\\d.,]+)s (\\d+)m([\\d.,]+)s$");

  /** For work in this JVM. */
  abstract double of(Callable<?> work) throws Exception;

  /** For a command, which must succeed. */
  abstract double of(ProcessBuilder process) throws Exception;

  private static double seconds(Matcher times, int group) {
    return 60 * Double.parseDouble(times.group(group))
        + Double.parseDouble(times.group(group + 1).replace(',', '.'));
  }
}
