#pragma once

#include "app/gui/session/display.h"

#include <QObject>

namespace gusset::gui {

/// What is selected and how the model is shown, for both views and all panels.
class ViewState : public QObject {
    Q_OBJECT

public:
    const std::vector<std::string>& selection() const { return selection_; }
    void select(std::vector<std::string> guids)
    {
        selection_ = std::move(guids);
        emit selectionChanged();
    }

    const Display& display() const { return display_; }
    template <typename Change>
    void changeDisplay(const Change& change)
    {
        change(display_);
        emit displayChanged();
    }

signals:
    void selectionChanged();
    void displayChanged();
    /// Asks the views to frame the selection.
    void framingWanted();

private:
    std::vector<std::string> selection_;
    Display display_;
};

} // namespace gusset::gui
