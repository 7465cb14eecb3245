#include "rules/linear/system.hpp"

#include <algorithm>
#include <utility>

namespace gcs::core {

namespace {

template <class Form>
auto term_of(Form& form, Unknown unknown) {
    return std::find_if(form.terms.begin(), form.terms.end(),
                        [&](const auto& term) { return term.first == unknown; });
}

}  // namespace

Unknown LinearSystem::add_unknown() {
    solved_.emplace_back();
    users_.emplace_back();
    return static_cast<Unknown>(solved_.size() - 1);
}

LinearForm LinearSystem::combined(const LinearForm& a, const Amount& factor, const LinearForm& b) {
    if (factor.is_zero()) {
        return a;
    }
    LinearForm result{{},
                      algebra_.sum(a.constant, algebra_.product(factor, b.constant)),
                      std::min(a.origin, b.origin)};
    if (a.origin != no_fact && b.origin != no_fact) {
        result.origin = static_cast<std::uint32_t>(origins_.size());
        origins_.push_back({no_fact, {a.origin, b.origin}});
    }
    const auto* left = a.terms.begin();
    for (const auto& [unknown, coefficient] : b.terms) {
        for (; left != a.terms.end() && left->first < unknown; ++left) {
            result.terms.push_back(*left);
        }
        const Amount own =
            left != a.terms.end() && left->first == unknown ? left++->second : Amount{};
        const Amount total = algebra_.sum(own, algebra_.product(factor, coefficient));
        const Draft& draft = algebra_.draft();
        const double noise =
            draft.zero() * std::max(tolerances::noise / tolerance, abs(algebra_.trial(own)));
        if (!total.is_constant() && abs(algebra_.trial(total)) <= noise &&
            !draft.may_not_vanish(total.ref)) {
            // Zero for these values and choices, perhaps not for others: the program will check.
            const Ref constant = algebra_.emit(result.constant);
            result.constant = {1,
                               algebra_.draft().emit<op::Provided>(constant, algebra_.emit(total))};
        } else if (!total.is_zero()) {
            result.terms.emplace_back(unknown, total);
        }
    }
    result.terms.insert(result.terms.end(), left, a.terms.end());
    return result;
}

LinearForm LinearSystem::reduced(const LinearForm& form) {
    LinearForm result{{}, form.constant, form.origin};
    std::copy_if(form.terms.begin(), form.terms.end(), std::back_inserter(result.terms),
                 [&](const auto& term) { return !solved_[term.first]; });
    for (const auto& [unknown, coefficient] : form.terms) {
        if (const auto& value = solved_[unknown]) {
            result = combined(result, coefficient, *value);
        }
    }
    return result;
}

LinearForm LinearSystem::because(LinearForm form, FactId fact) {
    origins_.push_back({fact, {form.origin, no_fact}});
    form.origin = static_cast<std::uint32_t>(origins_.size() - 1);
    return form;
}

void LinearSystem::add(LinearForm form, FactId fact) {
    const LinearForm row = reduced(because(std::move(form), fact));
    // A constant pivot is safe on every branch, and one with few users causes little fill.
    const LinearForm::Term* pivot = nullptr;
    for (const LinearForm::Term& term : row.terms) {
        if (term.second.is_constant() &&
            (pivot == nullptr || users_[term.first].size() <= users_[pivot->first].size())) {
            pivot = &term;
        }
    }
    if (pivot != nullptr) {
        eliminate(row, pivot->first);
    } else if (!row.terms.empty()) {
        held_back_.push_back(row);
    }
}

/// As a pivot. It is 0 for one that will not do.
double LinearSystem::merit(const LinearForm::Term& term) const {
    return algebra_.is_divisor(term.second) ? abs(algebra_.trial(term.second)) : 0;
}

void LinearSystem::finish() {
    for (const LinearForm& form : std::exchange(held_back_, {})) {
        const LinearForm row = reduced(form);
        const auto* const largest =
            std::max_element(row.terms.begin(), row.terms.end(),
                             [&](const auto& a, const auto& b) { return merit(a) < merit(b); });
        if (row.terms.size() == 1 || (largest != row.terms.end() && merit(*largest) > 0)) {
            eliminate(row, largest->first);
        }
    }
}

void LinearSystem::eliminate(const LinearForm& row, Unknown pivot) {
    LinearForm rest = row;
    auto* const own = term_of(rest, pivot);
    const Amount coefficient = own->second;
    rest.terms.erase(own);
    LinearForm value{{}, {}, rest.origin};
    if (rest.terms.empty() && !coefficient.is_constant() &&
        !algebra_.draft().step(coefficient.ref).is<op::Sense>()) {
        const Ref divisor = algebra_.emit(coefficient);
        value.constant = {
            1, algebra_.draft().emit<op::LinearRoot>(divisor, algebra_.emit(-rest.constant))};
        // Where a branch makes the equation 0 = 0, the unknown is left to the others.
        if (algebra_.draft().may_be_undecided(value.constant.ref)) {
            return;
        }
    } else {
        value = combined({}, -algebra_.reciprocal(coefficient), rest);
    }
    for (const auto& term : value.terms) {
        users_[term.first].push_back(pivot);
    }
    for (const Unknown user : std::exchange(users_[pivot], {})) {
        LinearForm& form = solved_[user].value();
        auto* const use = term_of(form, pivot);
        if (use == form.terms.end()) {
            continue;
        }
        const Amount factor = use->second;
        form.terms.erase(use);
        for (const auto& term : value.terms) {
            if (term_of(form, term.first) == form.terms.end()) {
                users_[term.first].push_back(user);
            }
        }
        form = combined(form, factor, value);
    }
    solved_[pivot] = std::move(value);
}

std::optional<OneFreedom> LinearSystem::one_freedom(std::span<const LinearForm> forms) {
    const LinearForm* leader = nullptr;
    const LinearForm::Term* lead = nullptr;
    for (const LinearForm& form : forms) {
        for (const LinearForm::Term& term : form.terms) {
            if (merit(term) > (lead == nullptr ? 0 : merit(*lead))) {
                leader = &form;
                lead = &term;
            }
        }
    }
    const auto could_follow = [&](const LinearForm& form) {
        return form.terms.empty() || term_of(form, lead->first) != form.terms.end();
    };
    if (lead == nullptr || !std::all_of(forms.begin(), forms.end(), could_follow)) {
        return std::nullopt;
    }
    // t is the leader's own value: a length, like the others.
    OneFreedom result;
    const Amount per_lead = algebra_.reciprocal(lead->second);
    for (const LinearForm& form : forms) {
        const bool leads = &form == leader;
        const Amount slope = leads ? Amount{1}
                             : form.terms.empty()
                                 ? Amount{}
                                 : algebra_.product(term_of(form, lead->first)->second, per_lead);
        const LinearForm rest = leads ? LinearForm{} : combined(form, -slope, *leader);
        if (!rest.terms.empty()) {
            return std::nullopt;
        }
        result.constants.push_back(rest.constant);
        result.slopes.push_back(slope);
    }
    return result;
}

std::vector<FactId> LinearSystem::new_reasons(const LinearForm& form) {
    std::vector<FactId> facts;
    for (std::vector<std::uint32_t> pending{form.origin}; !pending.empty();) {
        const std::uint32_t at = pending.back();
        pending.pop_back();
        if (at == no_fact || (origins_[at].listed && !facts.empty())) {
            continue;
        }
        Origin& origin = origins_[at];
        origin.listed = true;
        if (origin.fact != no_fact) {
            facts.push_back(origin.fact);
        }
        pending.insert(pending.end(), origin.parents.rbegin(), origin.parents.rend());
    }
    return facts;
}

}  // namespace gcs::core
