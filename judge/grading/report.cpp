#include "report.h"

namespace pedra::judge {

std::string_view pedra_version() { return PEDRA_VERSION; }

}  // namespace pedra::judge
