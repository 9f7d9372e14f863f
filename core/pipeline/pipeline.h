#pragma once

#include "core/base/progress.h"
#include "core/compare/comparison.h"
#include "core/io/input.h"
#include "core/io/sink.h"
#include "core/plugin/registry.h"
#include "core/report/report.h"

#include <filesystem>
#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace gusset {

struct Context;
struct Document;
struct Issues;
struct Model;
struct PieceList;
struct Revision;
struct TableDocument;
class Kernel;
namespace step {
class File;
}

/// A file that has been read.
struct OpenedFile {
    std::string name;
    /// Empty if it came from memory.
    std::filesystem::path path;
    /// The reader's format and its name, as in "cis2" and "CIS/2".
    std::string format;
    std::string formatName;
    std::string schema;
    std::uint64_t size = 0;
    /// Of a folder or an archive of many, which has no size.
    std::size_t fileCount = 0;
    /// Every item in it has a GUID.
    std::shared_ptr<const Model> model;
    /// May be null. Reset it to free the file's bytes.
    std::shared_ptr<const step::File> instances;
    Report report;
};

/// What Pipeline::validate() finds.
struct Validation {
    /// Faults in the file.
    Report findings;
    /// What is ill advised, and what Gusset could not read and so could not check. A valid file may have these.
    Report warnings;
};

/// One kind of file that can be written.
struct Target {
    const PluginInfo* mapping = nullptr;
    const PluginInfo* writer = nullptr;
    /// As in "IFC" or "glTF".
    std::string name;
    std::string extension;
    bool zipped = false;
    /// Whether a reader knows the format, so that the output can be proved.
    bool isReadable = false;

    /// Whether it is a set of files, for a folder or a zip archive.
    bool isMany() const { return mapping && mapping->document == "files"; }
};

struct Translation {
    /// The opened model, with that of `--with` merged in.
    std::shared_ptr<const Model> source;
    /// The same at each later step; see TranslationSteps. `intended` is what the output should hold.
    std::shared_ptr<const Model> whole;
    std::shared_ptr<const Model> asked;
    std::shared_ptr<const Model> intended;
    /// The opened file's report, and what translating added.
    Report report;
    /// Of the file, after exportFile().
    std::uint64_t size = 0;
    /// What the mapping has to say of the result. May be empty.
    std::string summary;
    /// What it was made with; every declared option is set.
    const PluginInfo* mapping = nullptr;
    Options options;
    /// Where the result is many files.
    std::optional<std::size_t> fileCount;
    /// See Context::unwritten.
    std::size_t unwritten = 0;

    /// Whether the job must end with status 1.
    bool fails(bool isStrict) const { return unwritten > 0 || (isStrict && report.count(Severity::Lost) > 0); }
};

/// Throws FileError if the two are the same file.
void refuseToOverwrite(const std::filesystem::path& input, const std::filesystem::path& output);

/// The one way from a file to a file, for the window and the command line alike. Safe from several threads.
/// Its functions throw FileError, UsageError or Cancelled. Options that are not set take their defaults.
class Pipeline {
public:
    /// `threads` is 0 for all cores.
    Pipeline(const Registry& registry, Kernel& kernel, unsigned threads = 0);

    const Registry& registry() const { return registry_; }
    Kernel& kernel() const { return kernel_; }

    /// The options that open() heeds. When one of them changes, open the file again.
    std::vector<OptionSpec> readingOptions() const;
    /// The options that translate() heeds for this mapping, or for any if it is null.
    std::vector<OptionSpec> writingOptions(const PluginInfo* mapping) const;
    /// Both lists, for all formats.
    std::vector<OptionSpec> allOptions() const;
    /// The options that piecesOf() heeds.
    std::vector<OptionSpec> pieceOptions() const;
    /// The options that validate() heeds.
    std::vector<OptionSpec> validationOptions() const;
    /// The options that check() heeds.
    std::vector<OptionSpec> checkOptions() const;

    /// The files that these options have Gusset read.
    std::vector<std::filesystem::path> filesNamedIn(const Options& options) const;

    /// Picks the reader by content; for a folder or an archive of many files, by their names.
    OpenedFile open(const std::filesystem::path& path, const Options& options = {},
                    const Progress& progress = Progress()) const;
    OpenedFile open(const io::Input& input, const Options& options = {}, const Progress& progress = Progress()) const;
    /// Of a file that open() gave.
    const PluginInfo& readerOf(const OpenedFile& file) const;

    /// One for each extension that can be written.
    std::vector<Target> targets() const;
    /// By a format's name or extension, such as "ifc" or "ifczip".
    Target targetNamed(const std::string& format) const;
    /// By the path's extension.
    Target targetFor(const std::filesystem::path& output) const;

    /// Makes the document and hands it to `use`. A Part 21 document is valid during that call only.
    Translation map(const OpenedFile& file, const PluginInfo& mapping, const Options& options,
                    const std::function<void(Document, Context&)>& use, const Progress& progress = Progress()) const;
    /// The bytes do not depend on where they go.
    Translation translate(const OpenedFile& file, const Target& target, const Options& options, io::Sink& sink,
                          const Progress& progress = Progress()) const;
    /// Replaces `output` only once the new file is whole, and never overwrites an input. Many files go into the folder
    /// of that name, unless it ends in .zip, or in the extension of the one file that there is.
    Translation exportFile(const OpenedFile& file, const Target& target, const std::filesystem::path& output,
                           const Options& options, const Progress& progress = Progress()) const;

    PieceList piecesOf(const OpenedFile& file, const Options& options = {},
                       const Progress& progress = Progress()) const;

    /// Compares the source with the output, as open() read it back.
    Comparison prove(const Translation& translation, const OpenedFile& written, double tolerance = 0.5,
                     const Progress& progress = Progress()) const;

    /// Whether its pieces lie nowhere in particular, as those of NC1 files do.
    bool holdsPieces(const OpenedFile& file) const { return readerOf(file).readsPieces; }
    /// Part by part; or piece by piece, if one of them holdsPieces().
    Comparison compare(const OpenedFile& left, const OpenedFile& right, const Options& options = {},
                       double tolerance = 0.5, const Progress& progress = Progress()) const;

    /// Checks a file against its schema, its steel, and its format's own rules.
    Validation validate(const OpenedFile& file, const Options& options = {},
                        const Progress& progress = Progress()) const;

    /// Finds what will not fit, and marks what the user has accepted.
    Issues check(const OpenedFile& file, const Options& options = {}, const Progress& progress = Progress()) const;

    /// What must be made, reworked and scrapped. `parts` is what compare() gives for the two.
    Revision revise(const OpenedFile& before, const OpenedFile& after, const Comparison& parts,
                    const Options& options = {}, const Progress& progress = Progress()) const;

    /// As a workbook, CSV or PDF, by the extension.
    void exportTables(const TableDocument& tables, const std::filesystem::path& output) const;

private:
    Translation exportMany(const OpenedFile& file, const Target& target, const std::filesystem::path& output,
                           const Options& options, const Progress& progress) const;
    /// Runs the transforms that the mapping needs and the options ask for, and hands the result to `use`.
    Translation prepare(const OpenedFile& file, const PluginInfo& mapping, const Options& options,
                        const std::function<void(Translation&, Context&)>& use, const Progress& progress) const;
    /// The steel as a mapping with these needs would get it.
    PieceList accountOf(const OpenedFile& file, const PluginInfo& needs, const Options& options,
                        const Progress& progress) const;
    /// Without those that leave parts out or bring others in.
    static Options unfiltered(Options options);

    const Registry& registry_;
    Kernel& kernel_;
    unsigned threads_;
};

} // namespace gusset
