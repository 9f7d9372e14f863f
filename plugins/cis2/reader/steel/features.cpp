#include "plugins/cis2/reader/steel/features.h"

#include "core/base/parallel.h"

#include <deque>

namespace gusset::cis2 {
namespace {

/// In parts. It does not depend on the number of threads, and so neither does what a Cutter remembers.
constexpr std::size_t batchSize = 2048;

bool isCastellated(const Instance& definition)
{
    return definition.is("part_prismatic_simple_castellated");
}

} // namespace

/// The cuts of some parts, made apart from the rest of the reading.
class Features::Batch {
public:
    Batch(const Features& features, std::span<const Order> orders, const Limits& limits)
        : features_(features), orders_(orders), log_(limits, report_)
    {
    }

    void cut(const Units& units, const Progress& progress)
    {
        Cutter cutter(units, log_, features_.reading_.attachments.isOwnFile());
        for (const Order& order : orders_) {
            progress.throwIfCancelled();
            Cuts& cuts = cuts_.emplace_back();
            const PartDefinition& part = *order.host.definition;
            const std::size_t firstOrigin = origins_.size();
            for (const Instance& definition : part.lineage) {
                if (part.body && isCastellated(definition))
                    cuts.isIncomplete |= !log_.attempt(order.placedPart, notices::featureUnreadable, [&] {
                        cuts.features.push_back(cutter.castellations(definition, part));
                    });
                cutEach(features_.usesOn(definition), order, cutter);
            }
            cutEach(features_.usesOn(order.placedPart), order, cutter);
            for (const Origin& origin : std::span(origins_).subspan(firstOrigin))
                cuts.isIncomplete |= !log_.attempt(origin.located, notices::featureUnreadable, [&] {
                    cutter.measureFromCutFace(cuts.features[origin.feature], origin.located, cuts.features, part);
                });
            cuts.guess = log_.takeGuess();
        }
    }

    void handOver(Reading& reading)
    {
        reading.log.adopt(log_);
        Attachments& attachments = reading.attachments;
        for (const Origin& origin : origins_) {
            Feature& feature = cuts_[origin.order].features[origin.feature];
            attachments.identify(feature, origin.located);
            attachments.inherit(feature, origin.definition);
            if (origin.cutsEveryOccurrence)
                feature.guid.clear();
            if (origin.process) {
                std::vector<Property> properties;
                attachments.keep(properties, *origin.process, {{"cutting_method", "CuttingMethod"}});
                attachments.addSet(feature, "Process", std::move(properties));
            }
        }
        for (const auto& [part, definition] : marks_) {
            std::vector<Property> properties{{"Feature", std::string(definition.typeName())}};
            attachments.keep(properties, definition,
                             {{"item_name", "Name"},
                              {"name_tag_items", "Text"},
                              {"treatment_definition", "Treatment"},
                              {"thread_pitch", "ThreadPitch"},
                              {"thread_length", "ThreadLength"}});
            attachments.addSet(reading.model.parts[part], "Surface", std::move(properties));
            definition.markRead(true);
        }
        for (std::size_t i = 0; i < orders_.size(); ++i) {
            Part& part = reading.model.parts[orders_[i].part];
            part.features = std::move(cuts_[i].features);
            part.isIncomplete |= cuts_[i].isIncomplete;
            if (cuts_[i].guess && part.guess.empty())
                part.guess = tr(cuts_[i].guess);
        }
    }

private:
    struct Cuts {
        std::vector<Feature> features;
        bool isIncomplete = false;
        const char* guess = nullptr;
    };
    /// The instances from which a feature gets its identity and its properties.
    struct Origin {
        std::size_t order;
        std::size_t feature;
        Instance located;
        Instance definition;
        std::optional<Instance> process;
        bool cutsEveryOccurrence;
    };

    void cutEach(std::span<const Use> uses, const Order& order, Cutter& cutter)
    {
        Cuts& cuts = cuts_.back();
        cuts.features.reserve(cuts.features.size() + uses.size());
        for (const Use& use : uses) {
            if (!order.host.definition->body) {
                use.located.markRead(true);
                log_.add(notices::noBodyToCut, use.located);
            } else if (!log_.attempt(use.located, notices::featureUnreadable,
                                     [&] { cutOne(use.located, order, cutter); })) {
                log_.add(notices::cutMissing, order.placedPart);
                cuts.isIncomplete = true;
            }
        }
    }

    void cutOne(const Instance& located, const Order& order, Cutter& cutter)
    {
        const Instance definition = located["descriptive_feature"].instance("feature");
        if (definition.is("feature_surface") || definition.is("feature_thread")) {
            marks_.emplace_back(order.part, definition);
            return log_.add(notices::surfaceFeature, located);
        }
        Feature feature = cutter.cut(located, definition, order.host);
        if (!feature.tool)
            return log_.add(notices::cutsNothing, located);

        feature.name = trimmedText(located["item_name"]);
        if (feature.name.empty())
            feature.name = kindName(feature.parameters);
        feature.description =
            trimmedText(located["item_description"] ? located["item_description"] : definition["item_description"]);
        if (auto* holes = std::get_if<Holes>(&feature.parameters))
            holes->isDerived = feature.description == cutting::derivedHoles;
        const Value process = definition.find("process_definition");
        std::vector<Feature>& features = cuts_.back().features;
        origins_.push_back({cuts_.size() - 1, features.size(), located, definition,
                            process ? std::optional(process.instance()) : std::nullopt,
                            !located.is("located_feature_for_located_part")});
        features.push_back(std::move(feature));
    }

    const Features& features_;
    std::span<const Order> orders_;
    Report report_;
    Log log_;
    /// One for each order.
    std::vector<Cuts> cuts_;
    std::vector<Origin> origins_;
    /// The features that take no steel away, with their parts.
    std::vector<std::pair<Index, Instance>> marks_;
};

Features::Features(Reading& reading) : reading_(reading)
{
    for (const Instance& located : reading.file.all("located_feature"))
        reading.log.attempt(located, notices::featureUnreadable, [&] {
            if (located.is("located_feature_for_assembly") || located.is("located_feature_for_located_assembly"))
                throw Unsupported(tr("a feature of a whole assembly"), located);
            const Instance target = located["modified_part"].instance();
            if (!target.is("located_part") && !target.is("design_part") && !target.is("part"))
                throw BadData(tr("it is to cut #%1, which is no part", target.id()), located.source());
            uses_.push_back({target.id(), located});
        });
    if (!std::ranges::is_sorted(uses_, {}, &Use::target))
        std::ranges::stable_sort(uses_, {}, &Use::target);
}

std::span<const Features::Use> Features::usesOn(const Instance& target) const
{
    const auto first = std::ranges::lower_bound(uses_, target.id(), {}, &Use::target);
    return {first, std::find_if(first, uses_.end(), [&](const Use& use) { return use.target != target.id(); })};
}

void Features::plan(const Instance& placedPart, const Host& host)
{
    bool hasCuts = false;
    const auto count = [&](const Instance& target) {
        const std::span<const Use> uses = usesOn(target);
        for (const Use& use : uses)
            reading_.log.limits.countMade(use.located);
        hasCuts = hasCuts || !uses.empty() || isCastellated(target);
    };
    std::ranges::for_each(host.definition->lineage, count);
    count(placedPart);
    if (hasCuts)
        orders_.push_back({static_cast<Index>(reading_.model.parts.size()), placedPart, host});
}

void Features::cutAll(const Context& context, const std::function<void()>& meanwhile)
{
    std::deque<Batch> batches;
    for (std::size_t first = 0; first < orders_.size(); first += batchSize)
        batches.emplace_back(*this, std::span(orders_).subspan(first, std::min(batchSize, orders_.size() - first)),
                             reading_.log.limits);
    // `meanwhile` goes on to change the reading's own.
    const Units units(reading_.units, reading_.log);
    parallelFor(batches.size() + 1, context.threads,
                [&](std::size_t i) { i == 0 ? meanwhile() : batches[i - 1].cut(units, context.progress); });
    for (Batch& batch : batches)
        batch.handOver(reading_);
}

} // namespace gusset::cis2
