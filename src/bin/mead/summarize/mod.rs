//! `mead summarize`: the extract, a sentence on each line.

mod explain;

use clap::Args;
use mead::text::fold_white_space;
use mead::{Cluster, Result, Summary};
use serde::Serialize;

use self::explain::Explained;
use crate::articles::{Origin, Sources};
use crate::console::{Console, Report};
use crate::settings::Choice;

#[derive(Args)]
pub struct Summarize {
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    articles: Sources,
    /// Name the article after each sentence
    #[arg(long, help_heading = "Output")]
    sources: bool,
    /// Show every sentence with its C, P, F, score, penalty and rank
    #[arg(long, help_heading = "Output")]
    explain: bool,
}

#[derive(Serialize)]
struct Summarized<'a> {
    #[serde(flatten)]
    summary: Summary,
    sentences: Vec<Quoted>,
    language: &'static str,
    articles: &'a [Origin],
    #[serde(skip_serializing_if = "Option::is_none")]
    explanation: Option<Explained>,
    #[serde(skip)]
    names_sources: bool,
}

/// A sentence and its article's index in the input.
#[derive(Serialize)]
pub struct Quoted {
    pub document: usize,
    pub text: String,
}

impl Quoted {
    pub fn new(cluster: &Cluster, sentence: usize) -> Self {
        Self { document: cluster.sentences()[sentence].document, text: fold_white_space(cluster.text(sentence)) }
    }
}

impl Summarize {
    pub fn run(&self, console: &Console) -> Result<()> {
        let articles = self.articles.read(&[], console)?;
        articles.warn_of_judgements(console);
        let (cluster, options) = (articles.analyze(console)?, self.choice.options());
        console.step("Choosing sentences");
        let stories = cluster.events(None)?.groups.len();
        if stories > 1 {
            console.warn(format_args!("These articles seem to cover {stories} events. `mead group` sorts them."));
        }
        let summary = cluster.summarize(&options)?;
        console.print(&Summarized {
            sentences: summary.extract.iter().map(|&sentence| Quoted::new(&cluster, sentence)).collect(),
            summary,
            language: cluster.language().code(),
            articles: &articles.origins,
            explanation: self.explain.then(|| Explained::new(&cluster, &options)).transpose()?,
            names_sources: self.sources,
        })
    }
}

impl Report for Summarized<'_> {
    fn lines(&self) -> Vec<String> {
        let line = |Quoted { document, text }: &Quoted| {
            if self.names_sources { format!("{text} [{}]", self.articles[*document].name) } else { text.clone() }
        };
        match &self.explanation {
            Some(explanation) => explanation.lines(self.articles),
            None => self.sentences.iter().map(line).collect(),
        }
    }
}
