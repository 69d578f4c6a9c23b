// What is wrong with the answer to one case.
#pragma once

#include "search_task.h"

namespace pedra::judge::search {

struct Fault {
  Symptom symptom;
  Text remark;  // names the first position that is missing or extra, or the pattern at fault
};

// Absent if `printed` is right after all, since any true position will do.
std::optional<Fault> fault_in(const SearchTask& task, const Query& query, std::string_view printed);

}  // namespace pedra::judge::search
