#pragma once

#include "core/document/table.h"
#include "core/model/model.h"
#include "core/report/report.h"

#include <filesystem>

namespace gusset {

/// Something to tell others of: what a check found, a change, or a topic of a BCF file.
struct Issue {
    struct Named {
        /// As in its file, where all bolts of a group may have one.
        std::string guid;
        std::string name;
        std::string mark;
        /// Into Issues::model; noIndex where there is none.
        Index part = noIndex;
    };
    /// Where somebody else looked from, in mm.
    struct View {
        Vec3 eye;
        Vec3 direction;
        /// Of an orthographic view, how high it is; otherwise 0, and the angle is given.
        double height = 0;
        double angle = 0;
    };
    std::string code;
    std::string message;
    std::string advice;
    std::vector<Named> parts;
    /// Empty where it concerns its parts as a whole.
    std::optional<Vec3> at;
    /// These two are as in a Fault.
    double depth = 0;
    std::vector<std::array<Vec3, 2>> lines;
    bool isNote = false;
    /// The user's remark, where it is accepted.
    std::optional<std::string> acceptance;
    std::optional<View> view;

    bool isOpen() const { return !isNote && !acceptance; }
    /// The marks of its parts, or else their names.
    std::string label() const;
};

struct Issues {
    std::string title;
    std::shared_ptr<const Model> model;
    std::vector<Issue> list;
    /// The opened files' reports, and what could not be checked.
    Report report;

    /// Like issues on equal pieces, in the order of the list.
    std::vector<std::vector<const Issue*>> grouped() const;
    /// As in "Findings: 3; notes: 1; accepted: 2".
    std::string headline() const;
    /// A row for each group.
    TableDocument table() const;
};

/// As in "(7114, 0, 5000)".
std::string pointText(Vec3 point);

/// The file that `--accepted` names, or else gusset-accepted.json in the model's folder, where its revisions find it.
std::filesystem::path acceptanceFileFor(const std::filesystem::path& model, const std::string& named);
/// Gives each issue its acceptance from that file, which need not exist. Both throw FileError.
void applyAcceptances(const std::filesystem::path& file, std::vector<Issue>& issues);
/// Records these issues as accepted with the remark. Without one, it takes their acceptance back.
void saveAcceptances(const std::filesystem::path& file, std::span<const Issue* const> issues,
                     const std::optional<std::string>& remark);

} // namespace gusset
