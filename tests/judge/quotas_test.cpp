#include <gtest/gtest.h>

#include <climits>
#include <map>

#include "judge/basics/parallel.h"
#include "temporary_folder.h"

namespace pedra::judge {
namespace {

unsigned jobs_under(const std::string& cgroups, const std::map<std::string, std::string>& files) {
  const testing::TemporaryFolder root;
  root.write("proc/self/cgroup", cgroups);
  for (const auto& [name, content] : files) root.write("sys/fs/cgroup/" + name, content + "\n");
  return jobs_within_quotas(root.path());
}

TEST(Quotas, OfVersionTwoLimitTheJobs) {
  EXPECT_EQ(jobs_under("0::/\n", {{"cpu.max", "250000 100000"}, {"memory.max", "max"}}), 3U);
  EXPECT_EQ(jobs_under("0::/\n", {{"cpu.max", "50000 100000"}}), 1U);
  EXPECT_EQ(jobs_under("0::/\n", {{"cpu.max", "max 100000"}, {"memory.max", "805306368"}}), 1U);
  EXPECT_EQ(jobs_under("0::/\n", {{"cpu.max", "800000 100000"}, {"memory.high", "2147483648"}}),
            4U);
  EXPECT_EQ(jobs_under("0::/\n", {{"memory.max", "100000000"}}), 1U);
}

TEST(Quotas, OfEachCgroupAboveOursCountAndNoOthers) {
  EXPECT_EQ(jobs_under("0::/pods/a:b/ours\n", {{"pods/a:b/ours/cpu.max", "800000 100000"},
                                               {"pods/a:b/cpu.max", "500000 100000"},
                                               {"pods/other/cpu.max", "100000 100000"}}),
            5U);
}

TEST(Quotas, OfVersionOneLimitTheJobsThoughTheListHasTheHostsPaths) {
  const std::string list = "4:memory:/docker/1f\n2:cpu,cpuacct:/docker/1f\n0::/\n";
  std::map<std::string, std::string> files = {
      {"cpu/cpu.cfs_quota_us", "300000"},
      {"cpu/cpu.cfs_period_us", "50000"},
      {"memory/memory.limit_in_bytes", "9223372036854771712"}};
  EXPECT_EQ(jobs_under(list, files), 6U);
  files["cpu/cpu.cfs_quota_us"] = "-1";
  EXPECT_EQ(jobs_under(list, files), UINT_MAX);
  files["memory/docker/1f/memory.limit_in_bytes"] = "1073741824";
  EXPECT_EQ(jobs_under(list, files), 2U);
}

TEST(Quotas, ThatCannotBeReadLimitNothing) {
  EXPECT_EQ(jobs_under("", {}), UINT_MAX);
  EXPECT_EQ(jobs_under("0::/\n", {{"cpu.max", "1 0"}, {"memory.max", ""}}), UINT_MAX);
}

}  // namespace
}  // namespace pedra::judge
