#pragma once

#include "core/report/report.h"
#include "core/step/file.h"

#include <string>

namespace gusset::test {

inline constexpr const char* cis2 = "STRUCTURAL_FRAME_SCHEMA";

/// A whole file, in which `data` begins on line 8.
inline std::string part21(const std::string& data, const std::string& schema = "IFC4")
{
    return "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('A frame'),'2;1');\n"
           "FILE_NAME('a.stp','2026-01-31T12:00:00',('Author'),('Firm'),'Library','Program','');\n"
           "FILE_SCHEMA(('" +
           schema + "'));\nENDSEC;\nDATA;\n" + data + "\nENDSEC;\nEND-ISO-10303-21;\n";
}

struct Parsed {
    explicit Parsed(const std::string& bytes, unsigned threads = 1)
        : file(step::File::parse(io::Input::fromBytes("a.stp", bytes), report, threads))
    {
    }

    step::Instance operator[](std::uint64_t id) const { return file->find(id).value(); }

    /// As in "step.stray-text #0 line 9, step.duplicate-id #4 line 12".
    std::string entries() const
    {
        std::vector<std::string> all;
        for (const ReportEntry& entry : report.entries())
            all.push_back(entry.notice->code + (" #" + toText(entry.subject.source.instance)) + " line " +
                          toText(entry.subject.source.line));
        return join(all, ", ");
    }

    Report report;
    std::shared_ptr<const step::File> file;
};

/// What `action` throws, or "" if it does not.
template <typename Exception, typename Action>
std::string messageOf(const Action& action)
{
    try {
        action();
    } catch (const Exception& error) {
        return error.what();
    }
    return "";
}

} // namespace gusset::test
