#pragma once

#include "core/base/text.h"

#include <memory>

class QTranslator;

namespace gusset {

/// Words for a file, in the language that is chosen for it, whatever the user's is. Numbers keep their decimal point.
/// Safe from several threads.
class Wording {
public:
    /// By a language's code; empty for English. Throws FileError if its catalogue is not installed.
    explicit Wording(const std::string& language);

    template <typename... Arguments>
    std::string tr(const char* sentence, const Arguments&... arguments) const
    {
        return withArguments(term(sentence), std::vector<std::string>{toText(arguments)...});
    }
    /// For one of the program's own words that a model holds, such as a kind of bolt.
    std::string term(const std::string& english) const;

private:
    std::shared_ptr<const QTranslator> catalogue_;
};

} // namespace gusset
