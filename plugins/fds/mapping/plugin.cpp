#include "core/document/document.h"
#include "core/geometry/watch.h"
#include "core/plugin/qt_plugin.h"
#include "plugins/fds/mapping/fire_model.h"
#include "plugins/fds/mapping/proof.h"

namespace gusset::fds {

class FdsMapping : public QObject, public gusset::Mapping {
    Q_OBJECT
    Q_PLUGIN_METADATA(IID "gusset.Mapping" FILE "plugin.json")
    Q_INTERFACES(gusset::Mapping)

public:
    std::optional<Model> adapt(const Model& model, Context& context) const override
    {
        return withCeiling(model, context);
    }
    Document map(const Model& model, Context& context) const override
    {
        // It has no deadline, but lets the work on the grid be cancelled.
        const Watch watch(std::chrono::duration<double>(infinity), context.progress);
        return fireModelOf(model, context);
    }
    const Prover* prover() const override { return &prover_; }

private:
    FireProver prover_;
};

} // namespace gusset::fds

#include "plugin.moc"
