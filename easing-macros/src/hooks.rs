//! What the `live` feature adds to the generated code, and where. With it off there is no `Hooks`.

use easing_lang::plan::{Id, Stage};
use proc_macro2::TokenStream;

use crate::context::Context;
use crate::fields::Kept;

pub trait Hooks {
    /// The items that stand beside a tween's code. There is a context for each state of a graph.
    fn definitions(&self, parts: &[Context<'_>]) -> TokenStream;

    /// The fields that an item has once it has reached `stage`.
    fn fields(&self, cx: Context<'_>, stage: Stage) -> Vec<Kept>;

    /// `statements`, which make or start the tween, with what comes before and after them.
    fn making(
        &self,
        cx: Context<'_>,
        stage: Stage,
        statements: &dyn Fn(Context<'_>) -> TokenStream,
    ) -> TokenStream;

    /// The `code` of an input, with its numbers made replaceable. A `go` has the id after the last.
    fn tuned(&self, cx: Context<'_>, id: Id, code: TokenStream) -> TokenStream;

    /// The statement that returns what `call` gives on the edited timeline `host`, if there is one.
    fn guard(&self, cx: Context<'_>, host: &TokenStream, call: &TokenStream) -> TokenStream;

    /// The `impl` that lends an item's timeline to an edited plan.
    fn host(&self, cx: Context<'_>, name: &proc_macro2::Ident) -> TokenStream;

    /// What an expression keeps after its bindings.
    fn data(&self, cx: Context<'_>) -> TokenStream;

    /// The value of a `moving` goal, if that is in the [`data`](Self::data).
    fn goal(&self, cx: Context<'_>, id: Id) -> Option<TokenStream>;

    /// An expression's `player`, made to play the version that is in force.
    fn player(&self, cx: Context<'_>, player: TokenStream) -> TokenStream;
}
