// zip, tar (plain, gz, bz2, xz, zst), 7z and rar. Nothing is ever extracted to a path.
#pragma once

#include <string_view>

#include "raw_entry.h"

namespace pedra::judge {

// By the name, or by the first bytes if the name says nothing.
bool is_archive(std::string_view path, std::string_view first_bytes = {});

// "tp3.tar.gz" gives "tp3".
std::string archive_stem(std::string_view path);

// Each throws Refusal if the archive is damaged or encrypted, or if an entry is read that is larger
// than `most`, and JudgeFault if the archive is sound but uses a method that libarchive lacks.
void visit_archive(std::string_view bytes, const std::string& name, sandbox::Bytes most,
                   const EntryVisitor& visit);
void visit_archive_file(const std::string& path, sandbox::Bytes most, const EntryVisitor& visit);

}  // namespace pedra::judge
