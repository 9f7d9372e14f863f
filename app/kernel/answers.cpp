#include "app/kernel/answers.h"

#include "app/kernel/exact_solids.h"
#include "app/kernel/hidden_lines.h"
#include "app/kernel/recipes.h"
#include "core/geometry/workers/protocol.h"

namespace gusset::kernel {

bool answerNext(const WorkerLine& parent)
{
    const auto request = receiveMessage(parent);
    if (!request)
        return false;
    const Shape shape = deserializeShape(std::string_view(*request).substr(1));
    const auto wanted = static_cast<Wanted>(request->front());
    return sendMessage(parent, wanted == Wanted::Body      ? serializeAnswer(makeBody(shape))
                               : wanted == Wanted::Strokes ? serializeAnswer(lookAt(shape))
                                                           : serializeAnswer(exactSolidsOf(shape)));
}

} // namespace gusset::kernel
