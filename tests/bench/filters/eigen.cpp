/* The same filter in Eigen, with fixed sizes. */
#include "model.h"

#include <Eigen/Dense>

template <int rows, int columns> using Matrix = Eigen::Matrix<float, rows, columns>;
using Square = Matrix<STATES, STATES>;
using State = Matrix<STATES, 1>;
using Fix = Matrix<MEASURED, 1>;

static State x;
static Square P;

void filter_start(void) {
    x.setZero();
    P.setIdentity();
}

static void predict(const Sample *sample) {
    Eigen::Matrix<float, STATES, STATES, Eigen::RowMajor> F;
    State next;
    F.setZero();
    model(x.data(), sample->inputs, next.data(), F.data());
    x = next;
    Square FP;
    FP.noalias() = F * P;
    P.noalias() = FP * F.transpose();
    P.diagonal() += Eigen::Map<const State>(sample->process_noise).cwiseAbs2();
}

static void correct(const Sample *sample) {
    const Matrix<MEASURED, STATES> H = Matrix<MEASURED, STATES>::Identity();
    const Matrix<MEASURED, MEASURED> R =
        Eigen::Map<const Fix>(sample->fix_noise).cwiseAbs2().asDiagonal();
    const Matrix<STATES, MEASURED> PHt = P * H.transpose();
    const Matrix<MEASURED, MEASURED> S = H * PHt + R;
    const Matrix<STATES, MEASURED> K = PHt * S.inverse();
    const Square A = Square::Identity() - K * H;
    x += K * (Eigen::Map<const Fix>(sample->fix) - x.head<MEASURED>());
    Square AP;
    AP.noalias() = A * P;
    P.noalias() = AP * A.transpose();
    P.noalias() += K * R * K.transpose();
}

void filter_step(const Sample *sample) {
    predict(sample);
    correct(sample);
}

void filter_read(float *mean, float *variances) {
    State::Map(mean) = x;
    State::Map(variances) = P.diagonal();
}
