#pragma once

#include "core/base/progress.h"
#include "core/io/input.h"
#include "core/io/sink.h"
#include "core/model/model.h"
#include "core/plugin/options.h"
#include "core/report/report.h"

#include <map>
#include <memory>
#include <optional>

// What a plugin implements. Plugins keep no state, so one may serve several jobs at once. They throw FileError or
// UsageError for what ends the job, and put everything else in the report. See qt_plugin.h for how to export one.
namespace gusset {

class Kernel;
struct Comparison;
struct Document;
enum class Verdict : std::uint8_t;
namespace steel {
class Steelwork;
}
namespace step {
class File;
}

inline constexpr int pluginApiVersion = 1;

/// What one job gives its plugins.
struct Context {
    /// Every declared option is set.
    const Options& options;
    Report& report;
    Kernel& kernel;
    Progress progress;
    /// 0 for all cores.
    unsigned threads = 0;
    /// The instances of the file that is translated, for a mapping whose metadata asks for them. May be null.
    std::shared_ptr<const step::File> instances;
    /// For a mapping that needs "verdicts": by GUID, what becomes of each part when CIS/2 goes to IFC, or back.
    std::map<std::string, Verdict> verdicts;
    /// For a mapping that needs "pieces": what a shop knows of the whole model, whatever is filtered out of it.
    steel::Steelwork* steelwork = nullptr;
    /// A mapping may leave a sentence here, for the summary of the job.
    std::string summary;
    /// A mapping counts here what it should have written and could not. The job then ends with status 1.
    std::size_t unwritten = 0;
    /// Owns the model that map() gets, for a document that outlives the job. May be null.
    std::shared_ptr<const Model> mapped;
};

struct ReadResult {
    Model model;
    /// The instances behind the model, for a Part 21 format. The pipeline reports those that were not read.
    std::shared_ptr<const step::File> instances;
};

class Reader {
public:
    virtual ~Reader() = default;
    virtual ReadResult read(const io::Input& input, Context& context) const = 0;
    /// Reports what breaks the rules that the reader's `checks` options ask for. `instances` may be null.
    virtual void check(const Model& /*model*/, const step::File* /*instances*/, Context& /*context*/) const {}
};

class ModelTransform {
public:
    virtual ~ModelTransform() = default;
    /// Empty where the options ask for no change.
    virtual std::optional<Model> apply(const Model& model, Context& context) const = 0;
};

/// The proof of a format that does not keep parts as they are.
class Prover {
public:
    virtual ~Prover() = default;
    /// Findings index `source` on the left and `written`, which is the output read back, on the right.
    virtual Comparison prove(const Model& source, const Model& intended, const Model& written,
                             Context& context) const = 0;
};

class Mapping {
public:
    virtual ~Mapping() = default;
    /// The model with the changes that the options ask of this format, each reported; empty where there are none.
    /// It is what map() gets, and what the output is proved against.
    virtual std::optional<Model> adapt(const Model& /*model*/, Context& /*context*/) const { return std::nullopt; }
    /// The model and the context outlive the document.
    virtual Document map(const Model& model, Context& context) const = 0;
    /// Null where the output is proved part by part.
    virtual const Prover* prover() const { return nullptr; }
};

class Writer {
public:
    virtual ~Writer() = default;
    virtual void write(const Document& document, io::Sink& sink, Context& context) const = 0;
};

} // namespace gusset
