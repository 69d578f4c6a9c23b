// Sends the report of `check` everywhere that the options and the environment ask for it.
#pragma once

#include "console.h"
#include "judge/output/platforms/results.h"

namespace pedra::judge {

std::vector<Parameter> delivery_options();

class Delivery {
 public:
  // Throws BadInput now, before any grading, for whatever would stop the delivery.
  Delivery(const Arguments& arguments, const AssignmentList& assignment);

  // On a terminal, shows the scores at once; deliver() then shows the rest.
  void preview(const ReportList& report);

  // Returns the exit status.
  int deliver(const ReportList& report) const;

 private:
  void tell_github(const ReportList& report) const;

  const Arguments& arguments_;
  ResultOutput output_;
  double gradescope_points_ = 0;
  Classroom50Fields classroom50_fields_;
  std::pair<double, double> vpl_scale_;
  std::optional<double> pass_mark_;
  bool previewed_ = false;
};

}  // namespace pedra::judge
