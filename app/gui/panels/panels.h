#pragma once

#include "app/gui/session/session.h"
#include "app/gui/session/view_state.h"

class QWidget;

// The panels around the views. Each keeps itself up to date with the session and the view state, which outlive it.
namespace gusset::gui {

class Banner;

QWidget* makeTreePanel(Session& session, ViewState& state);
QWidget* makePropertyPanel(Session& session, ViewState& state);
QWidget* makeProofPanel(Session& session, ViewState& state);
QWidget* makeReportPanel(Session& session, ViewState& state);
QWidget* makeInstancePanel(Session& session, ViewState& state);
QWidget* makeOptionPanel(Session& session, Banner& banner);
QWidget* makeDisplayPanel(Session& session, ViewState& state);

/// Lets the user pick a known section for an unknown name, or type its dimensions.
void askForSection(QWidget* parent, Session& session, const std::string& name, LengthUnit unit);

} // namespace gusset::gui
