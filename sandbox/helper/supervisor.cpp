#include "supervisor.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/wait.h>

#include <algorithm>
#include <csignal>

#include "broker.h"
#include "meter.h"
#include "namespaces.h"
#include "program.h"
#include "resource_limits.h"

namespace pedra::sandbox {
namespace {

using Clock = std::chrono::steady_clock;

// A program that fills memory as fast as it can overshoots by a few MiB in this time.
constexpr std::chrono::milliseconds sampling_interval(5);

// Returns a descriptor that reports the ends of children and, outside namespaces, of the helper.
Descriptor take_charge(const Confinement& confinement) {
  sigset_t signals;
  ::sigemptyset(&signals);
  ::sigaddset(&signals, SIGCHLD);
  if (confinement.in_namespaces()) {
    // The death of a pid 1 takes the whole run with it, and the program cannot signal one.
    must(::prctl(PR_SET_PDEATHSIG, SIGKILL, 0, 0, 0), "tie the supervisor to the helper");
    mount_proc();
  } else {
    ::sigaddset(&signals, SIGHUP);
    ::prctl(PR_SET_NAME, "supervisor", 0, 0, 0);  // outlives `pkill pedra`, to end the run
    adopt_orphans(confinement.settings.tier == Tier::none);
  }
  ::sigprocmask(SIG_BLOCK, &signals, nullptr);
  if (!confinement.in_namespaces()) {
    must(::prctl(PR_SET_PDEATHSIG, SIGHUP, 0, 0, 0), "tie the supervisor to the helper");
  }
  return Descriptor(must(::signalfd(-1, &signals, SFD_CLOEXEC | SFD_NONBLOCK), "watch children"));
}

// Reaps orphans. The program itself stays a zombie, which keeps its group's id from being reused.
std::optional<Outcome> program_end(const Descriptor& signals, pid_t program) {
  signalfd_siginfo signal{};
  while (::read(signals.get(), &signal, sizeof signal) > 0) {
    if (signal.ssi_signo == SIGHUP) throw Hangup();
  }
  const auto next_end = [](idtype_t kind, pid_t id) {
    siginfo_t end{};
    ::waitid(kind, static_cast<id_t>(id), &end, WEXITED | WNOHANG | WNOWAIT | __WALL);
    return end;
  };
  // Bounded, so that a stream of orphans cannot keep the limits from being checked.
  for (int turn = 0; turn < 256; ++turn) {
    const siginfo_t end = next_end(P_ALL, 0);
    if (end.si_pid == 0 || end.si_pid == program) break;
    ::waitpid(end.si_pid, nullptr, __WALL);
  }
  const siginfo_t end = next_end(P_PID, program);
  if (end.si_pid == 0) return std::nullopt;
  return Outcome{end.si_code == CLD_EXITED ? Ending::exited : Ending::signalled, end.si_status};
}

// Waits until the program ends or passes a limit.
Outcome watch(const Program& program, const Descriptor& signals, const Scratch& scratch,
              const ThreadRoom& room, Meter& meter, Broker& broker) {
  std::array<pollfd, 3> watched = {
      {{signals.get(), POLLIN, 0}, {broker.listener, POLLIN, 0}, {helper_socket, POLLIN, 0}}};
  const auto lower_priority = [&] {
    ::setpriority(PRIO_PGRP, static_cast<id_t>(program.id), PRIO_MAX);
  };
  for (auto next_sample = Clock::now() + sampling_interval;;) {
    const auto wait = std::chrono::ceil<std::chrono::milliseconds>(next_sample - Clock::now());
    must(::poll(watched.data(), watched.size(), std::max(0, static_cast<int>(wait.count()))),
         "wait for the program");
    if (watched[2].revents != 0) throw Hangup();
    if ((watched[1].revents & POLLIN) != 0) broker.answer(scratch.path(), program.id);
    if (watched[0].revents != 0) {
      if (const auto outcome = program_end(signals, program.id)) return *outcome;
    }
    const auto now = Clock::now();
    if (now < next_sample) continue;
    if (const auto passed = meter.sample(lower_priority)) return {*passed};
    room.check(meter.threads());
    if (scratch.overflows()) return {Ending::output_limit};
    // A program with many threads or files is slow to measure; it still gets most of the core.
    const auto cost = Clock::now() - now;
    next_sample = now + cost +
                  std::clamp<Clock::duration>(cost * 4, sampling_interval, sampling_interval * 10);
  }
}

// Kills and reaps the run however its scope is left.
struct Reaper {
  pid_t leader = 0;
  ~Reaper() { kill_descendants(leader); }
};

Outcome run(const Confinement& confinement, const Request& request, const Scratch& scratch,
            const Descriptor& signals, Broker& broker) {
  const ThreadRoom room(request.limits, confinement.in_namespaces());
  Meter meter(request.limits);
  Outcome outcome;
  {
    Reaper reaper;
    const Program program = start_program(confinement, request, scratch, room);
    broker.listener = (program.listener ? program.listener : confinement.listener).get();
    reaper.leader = program.id;
    outcome = program.exec_error != 0 ? Outcome{Ending::not_started, program.exec_error}
                                      : watch(program, signals, scratch, room, meter, broker);
  }
  const std::optional<Ending> passed = meter.finish();
  outcome.usage = meter.usage();
  outcome.usage.printed = scratch.printed();
  const bool signalled = outcome.ending == Ending::signalled;
  const bool failed = signalled || outcome.code != 0;
  if (failed && !passed)
    rule_out_the_machines_limits(request.limits, outcome, scratch.last_words());
  if (!scratch.output_fits() || (signalled && outcome.code == SIGXFSZ)) {
    return {Ending::output_limit, 0, outcome.usage};
  }
  if (passed && (signalled || outcome.ending == Ending::exited)) return {*passed, 0, outcome.usage};
  scratch.check_disk(failed);
  // It may have been a compiler that was killed, of which make gives only an exit status.
  if (failed && memory_ran_out()) throw Error("cannot trust a run: the machine ran out of memory");
  if (failed && confinement.landlock && confinement.landlock->is_stale())
    throw Error("cannot trust a run: the machine's programs changed");
  room.check(0);
  return outcome;
}

}  // namespace

bool supervise_one_run(const Confinement& confinement, Channel& channel) {
  bool replying = false;
  try {
    const Descriptor signals = take_charge(confinement);
    const Request request = get_request(channel);
    Scratch scratch(request, confinement.place);
    scratch.receive(channel);
    Broker broker;
    const Outcome outcome = run(confinement, request, scratch, signals, broker);

    replying = true;
    channel.put_string("");
    channel.put(outcome);
    channel.put_string(scratch.working_folder());
    channel.put_string(broker.refused_call);
    channel.put_string(broker.refused_folder);
    scratch.send_streams(channel);
    if (outcome.ending != Ending::output_limit) scratch.send_changed_files(channel);
    end_entries(channel);
    return true;
  } catch (const Hangup&) {
    return false;
  } catch (const std::exception& error) {
    // Half a reply needs no explanation: the judge sees it cut short.
    if (!replying) report_failure(channel, error.what());
    return false;
  }
}

}  // namespace pedra::sandbox
