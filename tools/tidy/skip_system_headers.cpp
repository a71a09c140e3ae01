// A clang-tidy plugin that keeps all checks out of system headers.
//
// clang-tidy runs its matchers over the standard library, Catch2 and LLVM, and then drops what they found there. That
// is most of its time. The check below reports nothing: it matches the root of the syntax tree, which is visited first,
// and narrows the rest of the walk to our own declarations.
#include <vector>

#include <clang-tidy/ClangTidyCheck.h>
#include <clang-tidy/ClangTidyModule.h>
#include <clang-tidy/ClangTidyModuleRegistry.h>

namespace wgc {
namespace {

namespace matchers = clang::ast_matchers;
namespace tidy = clang::tidy;

class SkipSystemHeaders : public tidy::ClangTidyCheck {
 public:
  using ClangTidyCheck::ClangTidyCheck;

  void registerMatchers(matchers::MatchFinder* finder) override {
    finder->addMatcher(matchers::translationUnitDecl(), this);
  }

  void check(const matchers::MatchFinder::MatchResult& result) override {
    std::vector<clang::Decl*> ours;
    // The precompiled headers hold only system headers, so what is not loaded from them yet can stay there.
    for (clang::Decl* declaration : result.Context->getTranslationUnitDecl()->noload_decls()) {
      const clang::SourceLocation place = declaration->getLocation();
      if (place.isValid() && !result.SourceManager->isInSystemHeader(place)) ours.push_back(declaration);
    }
    result.Context->setTraversalScope(ours);
  }
};

class Module : public tidy::ClangTidyModule {
 public:
  void addCheckFactories(tidy::ClangTidyCheckFactories& factories) override {
    factories.registerCheck<SkipSystemHeaders>("wgc-skip-system-headers");
  }
};

const tidy::ClangTidyModuleRegistry::Add<Module> registration("wgc", "Keeps the checks out of system headers.");

}  // namespace
}  // namespace wgc
