// Times pagmo's NSGA-II on ZDT1: pagmo-nsga2 POPULATION EVALUATIONS prints the seconds that the search took.
#include <chrono>
#include <iostream>
#include <string>

#include <pagmo/algorithms/nsga2.hpp>
#include <pagmo/population.hpp>
#include <pagmo/problems/zdt.hpp>

int main(int count, char** arguments) {
    if (count != 3) {
        std::cerr << "usage: pagmo-nsga2 POPULATION EVALUATIONS\n";
        return 2;
    }
    const unsigned size = std::stoul(arguments[1]), evaluations = std::stoul(arguments[2]);
    const auto start = std::chrono::steady_clock::now();
    pagmo::population population{pagmo::zdt{1, 30}, size, 1};
    pagmo::nsga2 search{evaluations / size - 1};
    search.set_seed(1);
    population = search.evolve(population);
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << "\n";
    return population.get_problem().get_fevals() == evaluations ? 0 : 1;
}
