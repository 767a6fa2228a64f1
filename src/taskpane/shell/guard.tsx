import { Component, type ReactNode } from "react";
import { messageOf } from "../state/task";
import { Notice } from "./notice";
import { Page } from "./page";

interface Props {
  /** Names the page, so that leaving it clears its failure. */
  readonly resetOn: unknown;
  readonly children: ReactNode;
}

interface State {
  readonly failure: string | null;
}

/** Keeps the pane from going blank if a page fails, as when its code cannot be fetched. */
export class Guard extends Component<Props, State> {
  override state: State = { failure: null };

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override componentDidUpdate(before: Props, { failure }: State): void {
    if (failure !== null && before.resetOn !== this.props.resetOn) this.setState({ failure: null });
  }

  override render(): ReactNode {
    if (this.state.failure === null) return this.props.children;
    return (
      <Page title="This page could not be shown" lead="Your workbook has not been changed.">
        <Notice intent="error">{this.state.failure}</Notice>
      </Page>
    );
  }
}
